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

    /// A row for each height of a ray, which is the square of its share of the rows. Along a row the ray turns away
    /// from the sun, and the share is the sine of half that turn.
    std::array<glm::vec3, kSide * kSide> radiance{};

    glm::vec3 onGround{}, onClouds{};  ///< What is left of the sun's own light.
    glm::vec3 overhead{};              ///< The mean radiance, as level ground receives it.
    glm::vec3 horizon{};
};

}  // namespace yonder
