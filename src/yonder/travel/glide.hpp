#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// Moves a flying eye by `way`, as far as the ground lets it. It skims slopes, climbs cliffs, and slides along the
/// walls of caves; trees and houses do not stop it. An eye that is in rock already moves freely, so that it can get
/// out.
void glide(const Landscape& land, Pose& eye, Vector3 way);

}  // namespace yonder
