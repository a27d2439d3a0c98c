#pragma once

#include "support/worlds.hpp"

namespace yonder {

inline constexpr std::array kDrainedPresets{"highlands", "fjords", "badlands"};

inline WorldSettings presetWithSeed(const char* preset, std::uint64_t seed) {
    WorldSettings settings = loadWorld(preset);
    settings.seed = seed;
    return settings;
}

/// The seed whose places the tests know.
inline WorldSettings highlands() {
    return presetWithSeed("highlands", 5);
}

/// Where two basins meet, east of `from`.
inline ColumnPos divideEastOf(const Landscape& land, ColumnPos from) {
    constexpr int kSteps = 256, kStep = 64;
    for (;; from.x += (kSteps - 1) * kStep) {
        const std::vector<Column> row = land.columns({{from.x, from.z}, {kSteps, 1}, kStep}, 0);
        for (int i = 1; i < kSteps; ++i) {
            if (row[i].water.basin != row[i - 1].water.basin && row[i].ground.height > 200)
                return {from.x + i * kStep, from.z};
        }
    }
}

}  // namespace yonder
