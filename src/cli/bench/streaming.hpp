#pragma once

#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

struct SettleResult {
    ChunkManager::Timing timing;
    Load load;
};

/// Loads a view into memory, with no drawing. It starts from a new Terrain, so every cache is empty.
SettleResult timeSettling(const WorldSettings& settings, const StreamView& view, int workers);

struct FlightResult {
    double mainThreadMs;             ///< The main thread's processor time in a frame, at the 99th percentile.
    double medianQuads, worstQuads;  ///< The quads in a frame, over all passes.
};

/// Flies level at `speed` blocks a second and 60 frames a second, 100 blocks over the ground. It does all that the
/// viewer's main thread does for the terrain at high quality, short of calling OpenGL.
FlightResult measureFlight(const WorldSettings& settings, const StreamView& view, int workers, double speed);

}  // namespace yonder
