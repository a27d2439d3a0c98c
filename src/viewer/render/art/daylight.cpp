#include "viewer/render/art/daylight.hpp"

#include <cmath>
#include <numbers>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

// The sun's height at which the moon becomes the light source. By then the sun has left the clouds too.
constexpr float kMoonTakesOver = -0.05F;

float luminance(glm::vec3 colour) {
    return glm::dot(colour, {0.2126F, 0.7152F, 0.0722F});
}

glm::vec3 paler(glm::vec3 colour, float share) {
    return glm::mix(colour, glm::vec3(luminance(colour)), share);
}

/// Adds the moon's light to the sky. The sky glows before the moon casts shadows, and as if the moon were well up, or
/// dusk would be darker than night.
void addMoonlight(float sunHeight, Sky& sky) {
    // This is far brighter than the real moon, and as blue as night looks, since a screen cannot show the real range.
    constexpr glm::vec3 kMoon{0.0042F, 0.007F, 0.0146F};
    constexpr Ramp kMoonShadows{kMoonTakesOver, 2.4F * kMoonTakesOver};
    constexpr float kWellUp = 0.35F, kMoonSky = 0.5F, kMoonBeams = 0.6F, kDesaturation = 0.7F;
    const Sky moon(std::max(-sunHeight, kWellUp));
    const glm::vec3 strength = kMoon * smoothStep(0, kMoonTakesOver, sunHeight);
    for (int i = 0; i < Sky::kSide * Sky::kSide; ++i) {
        const int opposite = i / Sky::kSide * Sky::kSide + Sky::kSide - 1 - i % Sky::kSide;
        sky.radiance[i] += paler(moon.radiance[opposite], kDesaturation) * strength * kMoonSky;
    }
    sky.overhead += paler(moon.overhead, kDesaturation) * strength;
    sky.horizon += paler(moon.horizon, kDesaturation) * strength * kMoonSky;
    if (sunHeight < kMoonTakesOver)
        sky.onGround = sky.onClouds =
            paler(moon.onGround, kDesaturation) * strength * kMoonShadows(sunHeight) * kMoonBeams;
}

/// The eye makes up for most of the dimming, but not all, so that night stays dark.
float exposureFor(const Sky& sky, float sunHeight) {
    constexpr float kAtNoon = 2.65F, kNoonLight = 0.9F, kAdaptation = 0.66F, kDarkest = 0.005F;
    constexpr float kCloudShare = 0.4F, kOnSlopes = 0.35F, kOnLevelGround = 0.65F, kSkyWeight = 9;
    const float direct = luminance(glm::mix(sky.onGround, sky.onClouds, kCloudShare));
    const float light =
        direct * (kOnSlopes + kOnLevelGround * std::abs(sunHeight)) + luminance(sky.overhead) * kSkyWeight;
    return kAtNoon * std::pow(kNoonLight / (light + kDarkest), kAdaptation);
}

/// 1 with the sun on the horizon, and 0 by day and by night.
float lowness(float sunHeight) {
    return smoothStep(0.45F, 0.08F, sunHeight) * smoothStep(-0.15F, kMoonTakesOver, sunHeight);
}

/// Around sunset the sky far outshines the land, and is held back to keep its colours.
void exposeSky(float sunHeight, float exposure, Sky& sky) {
    constexpr float kSkyGain = 5.6F, kAtSunset = 0.56F;
    constexpr glm::vec3 kAfterglow{1.25F, 0.84F, 0.74F};
    constexpr Ramp kLowInTheSky{0.78F * Sky::kSide * Sky::kSide, 0};
    const float shown = exposure * kSkyGain * mix(kAtSunset, 1, smoothStep(0.05F, 0.6F, std::abs(sunHeight)));
    sky.overhead *= exposure * kSkyGain;
    sky.horizon *= shown;
    const float low = lowness(sunHeight);
    for (int i = 0; i < Sky::kSide * Sky::kSide; ++i) {
        const float glow = kLowInTheSky(static_cast<float>(i - i % Sky::kSide)) * low;
        sky.radiance[i] *= shown * glm::mix(glm::vec3(1), kAfterglow, glow);
    }
}

}  // namespace

glm::vec3 toSunAt(double hour) {
    constexpr float kLatitude = 0.72F;  // Radians: the sun stays to the south, so slopes always have a lit side.
    const auto turn = static_cast<float>((hour - 12) * std::numbers::pi / 12);
    return {-std::sin(turn), std::cos(turn) * std::cos(kLatitude), std::cos(turn) * std::sin(kLatitude)};
}

glm::vec3 toLightSourceAt(double hour) {
    const glm::vec3 sun = toSunAt(hour), source = sun.y > kMoonTakesOver ? sun : -sun;
    return glm::normalize(glm::vec3(source.x, std::max(source.y, 0.035F), source.z));
}

Daylight::Daylight(double hour) : hour_(hour), sky_(toSunAt(hour).y), sunDisc_(sky_.onGround) {
    const float sunHeight = toSunAt(hour).y;
    if (sunHeight < 0) addMoonlight(sunHeight, sky_);
    const float exposure = exposureFor(sky_, sunHeight);
    // A low sun looks warmer than it measures, against a sky that the eye takes for white.
    constexpr glm::vec3 kLowSun{1.22F, 0.92F, 0.66F};
    const glm::vec3 warmth = glm::mix(glm::vec3(1), kLowSun, sunHeight > kMoonTakesOver ? lowness(sunHeight) : 0);
    for (glm::vec3* direct : {&sky_.onGround, &sky_.onClouds, &sunDisc_}) *direct *= exposure * warmth;
    exposeSky(sunHeight, exposure, sky_);
}

void Daylight::light(FrameUniforms& frame) const {
    // Clouds and sunlit land whiten the light of the blue sky, and add to it.
    constexpr float kWhitening = 0.45F, kAmbientGain = 1.75F;
    constexpr Ramp kGathers{1, 5}, kBurnsOff{10, 6.8F}, kReturns{17, 21};
    constexpr float kNightMist = 0.25F;
    frame.toSun = toSunAt(hour_);
    frame.toLightSource = toLightSourceAt(hour_);
    frame.night = smoothStep(0.0F, -0.16F, frame.toSun.y);
    frame.lightColour = sky_.onGround;
    frame.cloudLightColour = sky_.onClouds;
    frame.sunColour = sunDisc_;
    frame.horizonColour = sky_.horizon;
    frame.ambientColour = paler(sky_.overhead, kWhitening) * kAmbientGain;
    const auto hour = static_cast<float>(hour_);
    frame.mist = hour < 12 ? mix(kNightMist, 1, kGathers(hour)) * kBurnsOff(hour) : kNightMist * kReturns(hour);
}

}  // namespace yonder
