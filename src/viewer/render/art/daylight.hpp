#pragma once

#include "viewer/render/art/sky.hpp"
#include "viewer/render/common/uniforms.hpp"

namespace yonder {

/// The direction of the sun, which rises at 6 and sets at 18.
glm::vec3 toSunAt(double hour);

/// The direction of the sun, or at night that of the moon, which stands opposite.
glm::vec3 toLightSourceAt(double hour);

/// The light of one time of day, exposed for an eye that has grown used to it.
class Daylight {
public:
    explicit Daylight(double hour);

    /// Sets the sun, the colours of the light, and the mist.
    void light(FrameUniforms& frame) const;

    [[nodiscard]] double hour() const { return hour_; }
    [[nodiscard]] const auto& radiance() const { return sky_.radiance; }

private:
    double hour_;
    Sky sky_;
    glm::vec3 sunDisc_;
};

}  // namespace yonder
