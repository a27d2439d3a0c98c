#include "support/random_drawings.hpp"

#include <cmath>
#include <numbers>

namespace yonder {
namespace {

double rollBetween(NoiseRng& rng, double low, double high) {
    return low + (high - low) * rng.unit();
}

double rollAngle(NoiseRng& rng) {
    return rollBetween(rng, 0, 2 * std::numbers::pi);
}

ColumnPos stepped(ColumnPos from, double angle, double length) {
    return {from.x + std::llround(std::cos(angle) * length), from.z + std::llround(std::sin(angle) * length)};
}

Stroke wander(NoiseRng& rng, Brush brush, double size, ColumnPos from, int steps, double stride) {
    Stroke stroke{brush, std::clamp(static_cast<int>(size), kSmallestBrush, kLargestBrush), {from}};
    for (double angle = rollAngle(rng); steps-- > 0; angle += rollBetween(rng, -0.6, 0.6))
        stroke.points.push_back(stepped(stroke.points.back(), angle, stride));
    return stroke;
}

/// 1 on its middle line, 0 at its edge, and negative outside.
double depthIn(const Stroke& stroke, ColumnPos place) {
    double least = 1e30;
    for (std::size_t i = 0; i < stroke.points.size(); ++i) {
        const ColumnPos from = stroke.points[std::max<std::size_t>(i, 1) - 1], to = stroke.points[i];
        const auto x = static_cast<double>(place.x - from.x), z = static_cast<double>(place.z - from.z);
        const auto alongX = static_cast<double>(to.x - from.x), alongZ = static_cast<double>(to.z - from.z);
        const double share =
            std::clamp((x * alongX + z * alongZ) / (alongX * alongX + alongZ * alongZ + 1e-9), 0.0, 1.0);
        const double asideX = x - alongX * share, asideZ = z - alongZ * share;
        least = std::min(least, asideX * asideX + asideZ * asideZ);
    }
    return 1 - 2 * std::sqrt(least) / stroke.size;
}

}  // namespace

std::vector<Stroke> randomIsland(NoiseRng& rng, ColumnPos middle, int across) {
    std::vector<Stroke> strokes;
    std::vector<ColumnPos> inland{middle};
    const auto somewhere = [&] { return inland[rng() % inland.size()]; };
    // No brush is wide enough for a large island, which takes more strokes.
    for (int count = 3 + across / 10'000; count > 0; --count) {
        const double size = across * rollBetween(rng, 0.3, 0.45);
        strokes.push_back(wander(rng, Brush::Plain, size, middle, 5, across * 0.07));
        inland.insert(inland.end(), strokes.back().points.begin(), strokes.back().points.end());
    }
    const ColumnPos offshore = stepped(middle, rollAngle(rng), across * 0.42);
    strokes.push_back(wander(rng, Brush::Sea, across * 0.16, offshore, 2, across * 0.05));
    for (const Brush brush : {Brush::Hills, Brush::Hills, Brush::Mountains}) {
        const double size = across * rollBetween(rng, 0.18, 0.3);
        strokes.push_back(wander(rng, brush, size, somewhere(), 4, across * 0.06));
    }
    Stroke river{Brush::River, 200, {middle}};
    for (double angle = rollAngle(rng); drawnLevel(strokes, river.points.back()) >= 0;
         angle += rollBetween(rng, -0.4, 0.4))
        river.points.push_back(stepped(river.points.back(), angle, 150 + across * 0.02));
    strokes.push_back(river);
    return strokes;
}

std::vector<Stroke> randomScribble(NoiseRng& rng, ColumnPos middle, int across, int count) {
    std::vector<Stroke> strokes;
    while (count-- > 0) {
        const auto brush = rng() % 4 == 0 ? Brush::River : static_cast<Brush>(rng() % kOfferedBrushes);
        const double size = kSmallestBrush * std::pow(across * 0.7 / kSmallestBrush, std::sqrt(rng.unit()));
        const ColumnPos from{middle.x + rng.between(-across / 2, across / 2),
                             middle.z + rng.between(-across / 2, across / 2)};
        const int steps = rng.between(0, 9);
        strokes.push_back(wander(rng, brush, size, from, brush == Brush::Village ? 0 : steps, across * 0.07));
    }
    return strokes;
}

double drawnLevel(const std::vector<Stroke>& strokes, ColumnPos place, bool isFlatTopped) {
    constexpr std::array kLevels{-1.0, 0.0, 0.3, 1.0};  // In the order of Brush.
    double level = -1;
    for (const Stroke& stroke : strokes) {
        const double depth = stroke.brush <= Brush::Mountains ? depthIn(stroke, place) : 0;
        if (depth <= 0) continue;
        const double own = kLevels[static_cast<std::size_t>(stroke.brush)];
        level = isFlatTopped || own <= level ? own : std::lerp(std::max(level, 0.0), own, depth);
    }
    return level;
}

Greys randomIslandPicture(NoiseRng& rng, int side) {
    struct Mound {
        double x, y, radius, height;
    };
    std::vector<Mound> mounds;
    for (int i = 0; i < 14; ++i) {
        const bool isPeak = i >= 10;
        const double x = rollBetween(rng, 0.2, 0.8), y = rollBetween(rng, 0.2, 0.8),
                     radius = rollBetween(rng, 0.08, 0.2);
        mounds.push_back({isPeak ? mounds[i - 10].x : x, isPeak ? mounds[i - 10].y : y, radius,
                          isPeak ? rollBetween(rng, 0.3, 0.9) : 0.1});
    }
    Greys greys{side, side, {}};
    for (int i = 0; i < side * side; ++i) {
        const int column = i % side, row = i / side;
        double grey = 0;
        for (const Mound& mound : mounds)
            grey +=
                mound.height *
                std::max(1 - std::hypot((column + 0.5) / side - mound.x, (row + 0.5) / side - mound.y) / mound.radius,
                         0.0);
        greys.values.push_back(static_cast<std::uint16_t>(std::ceil(std::min(grey, 1.0) * 255) * 257));
    }
    return greys;
}

}  // namespace yonder
