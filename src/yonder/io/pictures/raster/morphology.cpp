#include "yonder/io/pictures/raster/morphology.hpp"

#include <numbers>

namespace yonder::pictures {

/// A chamfer transform: one sweep carries distances down and right, and a second up and left.
Raster<float> distanceTo(const PixelSet& set) {
    constexpr float kDiagonal = std::numbers::sqrt2_v<float>;
    const auto endless = static_cast<float>(set.width + set.height);
    auto distances = rasterOf<float>(set, [&](int i) { return set[i] ? 0 : endless; });
    for (const int way : {1, -1}) {
        for (int row = 0; row < set.height; ++row) {
            float* const line = &distances[(way > 0 ? row : set.height - 1 - row) * set.width];
            const float* const before = row > 0 ? line - way * set.width : line;
            for (int x = 0; x < set.width; ++x) {
                const float slanting = std::min(before[std::max(x - 1, 0)], before[std::min(x + 1, set.width - 1)]);
                line[x] = std::min({line[x], before[x] + 1, slanting + kDiagonal});
            }
            for (int step = 1, x = way > 0 ? 1 : set.width - 2; step < set.width; ++step, x += way)
                line[x] = std::min(line[x], line[x - way] + 1);
        }
    }
    return distances;
}

PixelSet dilated(const PixelSet& set, float radius) {
    const Raster<float> distances = distanceTo(set);
    const float reach = std::min(radius, static_cast<float>(set.width + set.height - 1));
    return pixelsWhere(set, [&](int i) { return distances[i] <= reach; });
}

PixelSet opened(const PixelSet& set, float radius) {
    const PixelSet core = complementOf(dilated(complementOf(set), radius));
    const PixelSet regrown = dilated(core, radius + 1);
    return pixelsWhere(set, [&](int i) { return set[i] && regrown[i]; });
}

int Regions::largest() const {
    const auto found =
        std::max_element(all.begin(), all.end(), [](const Region& a, const Region& b) { return a.area < b.area; });
    return all.empty() ? kNone : static_cast<int>(found - all.begin());
}

std::vector<int> Regions::countsOf(const PixelSet& set) const {
    std::vector<int> counts(all.size());
    for (int i = 0; i < labels.size(); ++i) {
        if (labels[i] != kNone && set[i]) ++counts[labels[i]];
    }
    return counts;
}

std::vector<float> Regions::radii() const {
    const Raster<float> inward = distanceTo(pixelsWhere(labels, [&](int i) { return labels[i] == kNone; }));
    std::vector<float> found(all.size());
    for (int i = 0; i < labels.size(); ++i) {
        if (labels[i] != kNone) found[labels[i]] = std::max(found[labels[i]], inward[i]);
    }
    return found;
}

Regions regionsOf(const PixelSet& set, bool diagonals) {
    Regions regions{Raster<int>(set, Regions::kNone), {}};
    std::vector<int> waiting;
    const auto join = [&](int pixel) {
        if (!set[pixel] || regions.labels[pixel] != Regions::kNone) return;
        regions.labels[pixel] = static_cast<int>(regions.all.size());
        waiting.push_back(pixel);
    };
    for (int first = 0; first < set.size(); ++first) {
        join(first);
        if (waiting.empty()) continue;
        Region region{.min = set.positionOf(first), .max = set.positionOf(first)};
        for (; !waiting.empty(); ++region.area) {
            const int pixel = waiting.back();
            waiting.pop_back();
            const auto [x, y] = set.positionOf(pixel);
            region.min = {std::min(region.min.x, x), std::min(region.min.y, y)};
            region.max = {std::max(region.max.x, x), std::max(region.max.y, y)};
            set.eachNeighbour(pixel, join, diagonals);
        }
        regions.all.push_back(region);
    }
    for (const int pixel : set.border()) {
        if (set[pixel]) ++regions.all[regions.labels[pixel]].onBorder;
    }
    return regions;
}

Raster<int> nearestOf(const PixelSet& sources, const PixelSet* within) {
    auto nearest = rasterOf<int>(sources, [&](int i) { return sources[i] ? i : -1; });
    std::vector<int> front, next;
    const auto spreadFrom = [&](int pixel, bool diagonals) {
        const auto claim = [&](int other) {
            if (nearest[other] >= 0 || (within != nullptr && !(*within)[other])) return;
            nearest[other] = nearest[pixel];
            next.push_back(other);
        };
        sources.eachNeighbour(pixel, claim, diagonals);
    };
    for (int i = 0; i < sources.size(); ++i) {
        if (sources[i]) spreadFrom(i, false);
    }
    // Taking corners on every other step makes the front nearly round. It would slip through a thin slanting wall.
    for (bool diagonals = true; !next.empty(); diagonals = !diagonals) {
        front.swap(next);
        next.clear();
        for (const int pixel : front) spreadFrom(pixel, diagonals && within == nullptr);
    }
    return nearest;
}

}  // namespace yonder::pictures
