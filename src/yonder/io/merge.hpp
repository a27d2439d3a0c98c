#pragma once

#include "yonder/io/world_file.hpp"

namespace yonder {

struct Merged {
    WorldFile world;
    std::vector<std::string> conflicts;  ///< The keys that both changed. They stay as in `mine`.
};

/// A three-way merge. Returns `mine`, with each change that was made from `base` to `theirs`. The keys in `held` count
/// as changed in `mine`, and the camera is that of `mine`. Formulas that were valid apart may not be valid together, so
/// the caller must check them. Throws InputError if a joined list passes its limit.
Merged mergeWorlds(const WorldFile& base, const WorldFile& mine, const WorldFile& theirs,
                   std::span<const std::string> held = {});

}  // namespace yonder
