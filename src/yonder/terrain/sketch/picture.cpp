#include "yonder/terrain/sketch/picture.hpp"

#include <array>

namespace yonder {
namespace {

/// A chamfer transform: one sweep carries distances down and right, and a second up and left.
Picture::Coast measureCoast(const Greys& greys, std::uint16_t sea) {
    struct Step {
        int x, y, length;
    };
    constexpr int kStraight = 16, kDiagonal = 23;
    static_assert(kStraight == Picture::kStepsPerPixel);
    constexpr std::array<Step, 4> kBehind{
        {{-1, 0, kStraight}, {0, -1, kStraight}, {-1, -1, kDiagonal}, {1, -1, kDiagonal}}};

    Picture::Coast steps(greys.values.size(), INT16_MAX);
    const auto relax = [&](int x, int y, int way) {
        const int here = y * greys.width + x;
        int least = steps[here];
        for (const Step step : kBehind) {
            const int toX = x + step.x * way, toY = y + step.y * way, there = toY * greys.width + toX;
            if (toX < 0 || toX >= greys.width || toY < 0 || toY >= greys.height) continue;
            const bool isAcross = (greys.values[here] > sea) != (greys.values[there] > sea);
            least = std::min(least, isAcross ? step.length / 2 : steps[there] + step.length);
        }
        steps[here] = static_cast<std::int16_t>(least);
    };
    // The first sweep is run again, to spread the coast that only the second has found.
    for (const int way : {1, -1, 1}) {
        for (int y = 0; y < greys.height; ++y) {
            for (int x = 0; x < greys.width; ++x)
                way > 0 ? relax(x, y, way) : relax(greys.width - 1 - x, greys.height - 1 - y, way);
        }
    }
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (greys.values[i] <= sea) steps[i] = static_cast<std::int16_t>(-steps[i]);
    }
    return steps;
}

}  // namespace

Picture::Picture(Greys greys, std::string packed) : greys_(std::move(greys)), packed_(std::move(packed)) {
    std::uint64_t lastFour = 0;
    for (std::size_t i = 0; i < greys_.values.size(); ++i) {
        lastFour = lastFour << 16 | greys_.values[i];
        if (i % 4 == 3) digest_.add(lastFour);
    }
    digest_.add(lastFour, greys_.width, greys_.height);
}

std::shared_ptr<const Picture::Coast> Picture::coast(std::uint16_t sea) const {
    return coasts_.getOrMake(sea, [&] { return std::make_shared<const Coast>(measureCoast(greys_, sea)); });
}

}  // namespace yonder
