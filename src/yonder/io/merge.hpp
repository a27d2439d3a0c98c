#pragma once

#include "yonder/io/world_file.hpp"

namespace yonder {

struct Merged {
    WorldFile world;
    std::vector<std::string> conflicts;  ///< The keys that both changed. They stay as in `mine`.
};

/// `mine`, with each change that was made from `base` to `theirs`. The keys in `held` count as changed in `mine`. The
/// camera is `mine`'s. Formulas that were legal apart may not be together.
Merged mergeWorlds(const WorldFile& base, const WorldFile& mine, const WorldFile& theirs,
                   std::span<const std::string> held = {});

}  // namespace yonder
