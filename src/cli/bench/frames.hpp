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

/// Shares of the picture. A pixel jumps if a channel changes by more than 16 of 255 from one frame to the next.
struct Steadiness {
    /// The picture is drawn from one place, while the terrain is loaded for a camera that flies off for a second. These
    /// are the jumps of all those frames together,
    double jumpsInFlight = 0;
    double jumpsAfterStopping = 0;  ///< and of the worst of the next six.
    /// As the camera turns a quarter of a pixel a frame: those whose green strays over 6 from a straight line in time.
    double shimmer = 0;
};

Steadiness measureSteadiness(const std::shared_ptr<const Terrain>& terrain, Scene scene, int workers);

}  // namespace yonder
