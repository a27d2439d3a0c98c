#include "viewer/render/daylight.hpp"

#include <cmath>
#include <numbers>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

/// Linear-light colours for one height of the sun (the sine of its elevation).
struct Mood {
    float sunHeight;
    glm::vec3 light, zenith, horizon, glow, ambient;
};

const std::array<Mood, 7> kMoods{{
    {-0.30F, {0.22, 0.30, 0.52}, {0.004, 0.008, 0.026}, {0.020, 0.030, 0.060}, {0, 0, 0}, {0.075, 0.105, 0.210}},
    {-0.14F,
     {0.05, 0.07, 0.12},
     {0.010, 0.018, 0.065},
     {0.050, 0.055, 0.120},
     {0.22, 0.06, 0.05},
     {0.100, 0.125, 0.260}},
    {-0.03F, {0, 0, 0}, {0.030, 0.060, 0.190}, {0.250, 0.190, 0.290}, {1.50, 0.36, 0.08}, {0.270, 0.250, 0.390}},
    {0.03F, {2.3, 0.72, 0.24}, {0.045, 0.100, 0.300}, {0.460, 0.330, 0.380}, {2.00, 0.66, 0.12}, {0.380, 0.350, 0.480}},
    {0.14F, {2.9, 1.60, 0.70}, {0.055, 0.160, 0.480}, {0.620, 0.580, 0.640}, {1.50, 0.75, 0.22}, {0.350, 0.400, 0.560}},
    {0.36F, {2.9, 2.40, 1.70}, {0.040, 0.190, 0.660}, {0.560, 0.800, 1.080}, {0.75, 0.68, 0.42}, {0.340, 0.470, 0.670}},
    {0.90F, {2.3, 2.15, 1.90}, {0.040, 0.200, 0.720}, {0.600, 0.820, 1.150}, {0.45, 0.48, 0.38}, {0.300, 0.430, 0.690}},
}};

}  // namespace

void lightFrame(double hour, FrameUniforms& frame) {
    constexpr float kLatitude = 0.72F;  // Radians: the sun stays to the south, so slopes always have a lit side.
    const auto turn = static_cast<float>((hour - 12) * std::numbers::pi / 12);
    frame.toSun = {-std::sin(turn), std::cos(turn) * std::cos(kLatitude), std::cos(turn) * std::sin(kLatitude)};
    const float height = frame.toSun.y;

    std::size_t next = 1;
    while (next + 1 < kMoods.size() && kMoods[next].sunHeight < height) ++next;
    const Mood& low = kMoods[next - 1];
    const Mood& high = kMoods[next];
    const float share = saturate((height - low.sunHeight) / (high.sunHeight - low.sunHeight));
    frame.lightColour = glm::mix(low.light, high.light, share);
    frame.zenithColour = glm::mix(low.zenith, high.zenith, share);
    frame.horizonColour = glm::mix(low.horizon, high.horizon, share);
    frame.glowColour = glm::mix(low.glow, high.glow, share);
    frame.ambientColour = glm::mix(low.ambient, high.ambient, share);
    frame.night = smoothStep(0.0F, -0.16F, height);

    // The moon stands opposite the sun, and takes over in the mood that has no direct light.
    const glm::vec3 source = height > kMoods[2].sunHeight ? frame.toSun : -frame.toSun;
    frame.toLightSource = glm::normalize(glm::vec3(source.x, std::max(source.y, 0.035F), source.z));
}

}  // namespace yonder
