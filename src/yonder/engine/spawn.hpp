#pragma once

#include <memory>

#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// The first block above ground that a body can stand on, as near to `place` as is quickly found: dry, fairly level,
/// with room overhead, and under the sky if there is a choice. If none is found within 24 km, it is the top of the
/// ground or water at `place`.
BlockPos spawnNear(const std::shared_ptr<const Terrain>& terrain, ColumnPos place);

}  // namespace yonder
