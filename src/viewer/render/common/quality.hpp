#pragma once

#include <array>
#include <string_view>

namespace yonder {

enum class Quality { Low, Medium, High, Ultra };
inline constexpr std::array<std::string_view, 4> kQualityNames{"low", "medium", "high", "ultra"};

struct QualityProfile {
    double detail;   ///< The default for StreamView::detail.
    double scale;    ///< The share of the picture's width that is drawn in each frame of motion.
    int samples;     ///< How many frames are averaged into a picture at rest.
    int shadowSize;  ///< 0 for no shadows.
    int cloudSteps;
    /// The most pixels of cloud that are drawn, so that a larger picture does not cost more texture fetches.
    int cloudPixels;
    int shaftSteps;
    float sprigSight;  ///< How far away sprigs are drawn, in blocks.
    int lamps, sprays;
    int crownSteps;  ///< How many steps a ray takes down through a distant wood.
    bool bloom, reflections;
};

constexpr QualityProfile profileOf(Quality quality) {
    constexpr std::array<QualityProfile, 4> kProfiles{{
        {15, 0.5, 4, 0, 10, 56'000, 0, 40, 6, 2, 3, false, false},
        {6, 1, 6, 1024, 16, 130'000, 4, 75, 16, 4, 3, true, false},
        {4, 1, 8, 2048, 24, 230'000, 6, 115, 32, 6, 4, true, true},
        {3, 1, 16, 3072, 40, 520'000, 10, 155, 48, 8, 6, true, true},
    }};
    return kProfiles[static_cast<std::size_t>(quality)];
}

}  // namespace yonder
