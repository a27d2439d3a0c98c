#pragma once

#include <memory>
#include <optional>

#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

struct SettleResult {
    ChunkManager::Timing timing;
    Load load;
};

/// Loads a view from nothing into memory, with no drawing.
SettleResult timeSettling(const std::shared_ptr<const Terrain>& terrain, const StreamView& view, int workers);

/// Flies at 2,000 blocks a second and 60 frames a second, doing all that the viewer's main thread does for the
/// terrain short of calling OpenGL. Returns the 99th percentile of that thread's processor time, in ms a frame.
double timeFlightFrames(const std::shared_ptr<const Terrain>& terrain, StreamView view, int workers, int frames);

}  // namespace yonder
