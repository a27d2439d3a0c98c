#pragma once

#include <vector>

#include "viewer/gl/objects.hpp"
#include "yonder/noise/noise.hpp"

// Textures of noise for the shaders to look up. They are made at start-up, with the library's own Noise.
namespace yonder {

/// Samples of the noise that tile with a period of `size`, which is along X, Z and Y: the order of a texture's axes.
std::vector<float> tilingNoise(const Noise& noise, std::array<int, 3> size);

/// 3D noise that tiles along every axis: billows in red, and ripples in green and blue.
gl::Texture makeNoiseVolume();

/// One period of the weather, seen from above: positive where there is cloud.
gl::Texture makeCloudMap();

}  // namespace yonder
