#pragma once

#include "viewer/render/renderer.hpp"

// These draw, so they need a current OpenGL context. Flight is level, at 80 blocks a second in frames of 1/60 s.
namespace yonder {

struct FrameCosts {
    double medianMs = 0;                      ///< The time until the driver has finished a frame.
    std::optional<PassTimers::Times> passes;  ///< The median time of each pass, if the driver has timers.
    std::size_t cloudFetches = 0;             ///< How many texture fetches the clouds made in the last frame.
    std::size_t quads = 0;                    ///< How many quads the last frame drew, over all passes.
    double detail = 0;  ///< The detail that was drawn, which is coarser than the scene's if memory ran short.
};

/// Times at least nine frames, and goes on for at least two seconds, so that a GPU has time to raise its clocks.
FrameCosts measureFrames(const std::shared_ptr<const Terrain>& terrain, Scene scene, int workers);

/// How much the picture flickers, as shares of its pixels. A pixel jumps if a channel changes by more than 16 of 255
/// from one frame to the next.
struct Steadiness {
    /// The jumps in a second of flight, summed over its frames. The terrain is loaded for a camera that flies away, but
    /// is drawn from one that stays, so only changes in the level of detail show.
    double jumpsInFlight = 0;
    double jumpsAfterStopping = 0;  ///< The jumps in the worst of the six frames after that flight.
    /// The pixels whose green is more than 6 from the mean of the frames before and after, while the camera turns by a
    /// quarter of a pixel in each frame.
    double shimmer = 0;
};

Steadiness measureSteadiness(const std::shared_ptr<const Terrain>& terrain, Scene scene, int workers);

}  // namespace yonder
