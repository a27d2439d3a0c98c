#pragma once

#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

struct SettleResult {
    ChunkManager::Timing timing;
    Load load;
};

/// Loads a view from nothing, not even a remembered river, into memory, with no drawing.
SettleResult timeSettling(const WorldSettings& settings, const StreamView& view, int workers);

struct FlightResult {
    double mainThreadMs;             ///< The 99th percentile of its processor time in a frame.
    double medianQuads, worstQuads;  ///< Over all passes.
};

/// Flies level at `speed` blocks a second and 60 frames a second, 100 blocks over the ground. It does all that the
/// viewer's main thread does for the terrain at high quality, short of calling OpenGL.
FlightResult measureFlight(const WorldSettings& settings, const StreamView& view, int workers, double speed);

}  // namespace yonder
