#pragma once

#include <array>

#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// For each Stage, a hash of the seed and of every parameter and list that the stage reads, according to the table. If
/// two worlds have the same hash for a stage, and the same drawing, that stage gives the same results in both.
struct StageHashes {
    Digest network, relief;
    std::array<Digest, kMaxLevel + 1> blocks;  ///< One hash for each level of detail.

    /// `world` must be valid.
    [[nodiscard]] static StageHashes of(const WorldSettings& world);

    bool operator==(const StageHashes&) const = default;
};

}  // namespace yonder
