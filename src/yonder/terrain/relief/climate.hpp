#pragma once

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Sets the samples' `temperature` and `moisture`.
void setClimate(const WorldSettings& world, LandSamples& samples);

/// Raises the samples' `moisture` near rivers and lakes. Their `waters` must be set.
void dampenBanks(LandSamples& samples);

constexpr float temperatureAt(float height, float atSeaLevel, float lapse) {
    return atSeaLevel - std::max(height, 0.0F) * lapse * 0.001F;
}

// How far a climate favours each kind of land, from 0 to 1.

constexpr float aridity(float temperature, float moisture) {
    constexpr Ramp kWarm{-0.05F, 0.4F}, kDry{0.25F, -0.25F};
    return kWarm(temperature) * kDry(moisture);
}

constexpr float mesaShare(float temperature, float moisture, float height) {
    constexpr Ramp kHot{0.26F, 0.42F}, kParched{-0.12F, -0.3F}, kHigh{80, 130};
    return kHot(temperature) * kParched(moisture) * kHigh(height);
}

constexpr float swampShare(float temperature, float moisture, float height) {
    constexpr Ramp kMild{0.05F, 0.25F}, kWet{0.35F, 0.55F}, kLow{34, 14}, kAshore{-14, -4};
    return kMild(temperature) * kWet(moisture) * kLow(height) * kAshore(height);
}

}  // namespace yonder
