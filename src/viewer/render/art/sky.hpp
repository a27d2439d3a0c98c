#pragma once

#include <array>
#include <glm/glm.hpp>

namespace yonder {

/// What a clear sky gives a place on low hills, under a sun whose light is 1 above the air. It follows Hillaire's "A
/// Scalable and Production Ready Sky and Atmosphere Rendering Technique": light scattered once, by air and by haze, is
/// summed along each ray, and all later scatterings are taken to go equally in every direction.
struct Sky {
    static constexpr int kSide = 32;

    /// `sunHeight` is the sine of its elevation.
    explicit Sky(float sunHeight);

    /// The sky's light in each direction. Going up the rows, the sine of the elevation is the square of the row's share
    /// of the way. Along a row the direction turns away from the sun, and the share of the way is the sine of half that
    /// turn.
    std::array<glm::vec3, kSide * kSide> radiance{};

    glm::vec3 onGround{}, onClouds{};  ///< What is left of the sun's direct light, at those two heights.
    glm::vec3 overhead{};              ///< The mean radiance, as level ground receives it.
    glm::vec3 horizon{};
};

}  // namespace yonder
