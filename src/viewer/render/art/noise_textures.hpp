#pragma once

#include "viewer/gl/objects.hpp"

// Noise for the shaders to look up. It is drawn at start-up, by the library's own.
namespace yonder {

/// 3D noise that tiles along every axis: billows in red, and ripples in green and blue.
gl::Texture makeNoiseVolume();

/// One period of the weather, seen from above: positive where there is cloud.
gl::Texture makeCloudMap();

}  // namespace yonder
