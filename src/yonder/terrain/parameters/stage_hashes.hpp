#pragma once

#include <array>

#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// For each Stage, the seed and every parameter that it is made from, as the table has them. Two worlds that agree in
/// one, and in what is drawn, agree in all that the stage makes.
struct StageHashes {
    Digest network, relief;
    std::array<Digest, kMaxLevel + 1> blocks;  ///< At each level of detail.

    /// `world` must be valid.
    [[nodiscard]] static StageHashes of(const WorldSettings& world);

    bool operator==(const StageHashes&) const = default;
};

}  // namespace yonder
