#pragma once

#include "viewer/render/renderer.hpp"

// These draw, so they need a current OpenGL context. Flight is level, at 80 blocks a second in frames of 1/60 s.
namespace yonder {

struct FrameCosts {
    double medianMs = 0;  ///< Until the driver has finished, with the workers idle.
    std::optional<PassTimers::Times> passes;
    std::size_t cloudFetches = 0;
};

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
