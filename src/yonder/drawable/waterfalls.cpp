#include "yonder/drawable/waterfalls.hpp"

#include <cmath>

namespace yonder {

void gather(std::vector<Waterfall>& falls, const Waterfall& part) {
    constexpr float kOneFall = 20;
    const auto same = std::find_if(falls.begin(), falls.end(), [&](const Waterfall& fall) {
        return std::hypot(fall.x - part.x, fall.z - part.z) < kOneFall;
    });
    if (same == falls.end()) return falls.push_back(part);
    const float share = part.area / (part.area + same->area);
    *same = {mix(same->x, part.x, share), mix(same->z, part.z, share), std::min(same->foot, part.foot),
             std::max(same->lip, part.lip), same->area + part.area};
}

std::vector<Waterfall> findWaterfalls(const Survey& survey) {
    constexpr int kLastLevel = 3;
    constexpr float kLeastSlope = 2.1F;  // No rapids are so steep.
    std::vector<Waterfall> falls;
    if (survey.key.level > kLastLevel) return falls;
    const auto voxel = static_cast<float>(survey.key.voxelSize());
    for (int z = 0; z < kChunkSize; ++z) {
        for (int x = 0; x < kChunkSize; ++x) {
            const Water& here = survey.columnAt(x, z).water;
            if (here.cover == 0) continue;
            for (const auto [east, south] : {std::array{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                const Column& next = survey.columnAt(x + east, z + south);
                const float drop = here.level - next.water.level;
                if ((next.water.cover == 0 && next.ground.height > 0) || drop < kLeastSlope * voxel) continue;
                gather(falls,
                       {(static_cast<float>(x + east) + 0.5F) * voxel, (static_cast<float>(z + south) + 0.5F) * voxel,
                        next.water.level, here.level, drop * voxel});
            }
        }
    }
    return falls;
}

}  // namespace yonder
