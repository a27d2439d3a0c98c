#include "yonder/io/pictures/maps/river_lines.hpp"

#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// The lines that are bluer than the land beside them. A line under a pixel wide is blended with that, and may be teal.
PixelSet blueLinesOf(const Colours& colours) {
    constexpr int kBluer = 22, kMoreBlueThanRed = 10;
    const auto blueness = [](Rgba colour) { return colour[2] - (colour[0] + colour[1]) / 2; };
    const int reach = static_cast<int>(2 * riverRadius(colours)) + 2;
    return pixelsWhere(colours, [&](int i) {
        if (isClear(colours[i]) || colours[i][2] < colours[i][0] + kMoreBlueThanRed) return false;
        const auto [x, y] = colours.positionOf(i);
        for (const PixelPos way : {PixelPos{reach, 0}, {0, reach}, {reach, reach}, {reach, -reach}}) {
            const Rgba one = colours.clamped(x + way.x, y + way.y), other = colours.clamped(x - way.x, y - way.y);
            if (blueness(colours[i]) > std::max(blueness(one), blueness(other)) + kBluer) return true;
        }
        return false;
    });
}

/// The shortest ways through some channels to the water.
struct WaysToWater {
    Raster<int> next;  ///< The pixel that is one step nearer. It is the pixel itself at a mouth, and -1 off the ways.
    std::vector<int> order;  ///< The pixels that have a way, the nearest first.

    WaysToWater(const PixelSet& channels, const PixelSet& mouths) : next(channels, -1) {
        for (int i = 0; i < channels.size(); ++i) {
            if (channels[i] && mouths[i]) order.push_back(next[i] = i);
        }
        for (std::size_t done = 0; done < order.size(); ++done) {
            const int pixel = order[done];
            const auto extend = [&](int other) {
                if (!channels[other] || next[other] >= 0) return;
                next[other] = pixel;
                order.push_back(other);
            };
            channels.eachNeighbour(pixel, extend, true);
        }
    }
};

/// Keeps every few pixels of a way, and both of its ends.
PictureRiver thinned(const std::vector<int>& way, Shape shape) {
    const std::size_t step = shape.longerSide() / 100 + 2;
    PictureRiver river;
    for (std::size_t i = 0; i < way.size() + step - 1; i += step) {
        const auto [x, y] = shape.positionOf(way[std::min(i, way.size() - 1)]);
        river.push_back({x, y});
    }
    return river;
}

}  // namespace

std::vector<PictureRiver> traceRivers(const Colours& colours, PixelSet& land) {
    const int side = colours.longerSide(), shortest = std::max(side / 16, 8);
    const PixelSet openWater = opened(complementOf(land), riverRadius(colours)), lines = blueLinesOf(colours);
    const PixelSet blue =
        pixelsWhere(land, [&](int i) { return !openWater[i] && (lines[i] || (!land[i] && Hcl(colours[i]).isBlue())); });
    const Raster<float> fromWater = distanceTo(openWater);
    const float reach = lineRadius(colours);
    const WaysToWater ways(dilated(blue, 1), pixelsWhere(land, [&](int i) { return fromWater[i] <= reach; }));
    const Raster<int> nearestWater = nearestOf(openWater);

    std::vector<PictureRiver> rivers;
    PixelSet traced(land);
    Raster<int> riverBeside(land, -1);                  // For each pixel beside a traced river, a pixel of that river.
    int lengthLeft = kLongestPictureRivers * side / 2;  // A step may be a diagonal, and a river runs on to the water.
    for (auto source = ways.order.rbegin(); source != ways.order.rend() && rivers.size() < kMostPictureRivers;
         ++source) {
        std::vector<int> way{*source};
        while (riverBeside[way.back()] < 0 && ways.next[way.back()] != way.back()) way.push_back(ways.next[way.back()]);
        if (std::ssize(way) < shortest) continue;
        if ((lengthLeft -= static_cast<int>(way.size())) < 0) break;
        const int end = riverBeside[way.back()] >= 0 ? riverBeside[way.back()] : nearestWater[way.back()];
        const int around = static_cast<int>(2 * riverRadius(colours)) + 2, across = 2 * around + 1;
        for (const int pixel : way) {
            traced[pixel] = 1;
            const auto [x, y] = land.positionOf(pixel);
            for (int k = 0; k < across * across; ++k)
                riverBeside[land.indexNear(x - around + k % across, y - around + k / across)] = pixel;
        }
        way.push_back(end);
        rivers.push_back(thinned(way, land));
    }
    const PixelSet beds = dilated(traced, 2 * riverRadius(colours) + 1);
    for (int i = 0; i < land.size(); ++i) {
        if (beds[i] && !openWater[i]) land[i] = 1;
    }
    return rivers;
}

}  // namespace yonder::pictures
