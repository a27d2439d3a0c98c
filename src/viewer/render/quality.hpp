#pragma once

#include <array>
#include <string_view>

namespace yonder {

enum class Quality { Low, Medium, High };
inline constexpr std::array<std::string_view, 3> kQualityNames{"low", "medium", "high"};

struct QualityProfile {
    double detail;   ///< The default for StreamView::detail.
    double scale;    ///< The share of the picture's width that is drawn in each frame of motion.
    int samples;     ///< How many frames a picture at rest is the mean of.
    int shadowSize;  ///< 0 for no shadows.
    int cloudSteps;
    int cloudPixels;  ///< At most. So a larger picture does not cost more fetches.
    bool reflections;
};

constexpr QualityProfile profileOf(Quality quality) {
    constexpr std::array<QualityProfile, 3> kProfiles{{
        {14, 0.67, 4, 0, 10, 56'000, false},
        {6, 1, 6, 1024, 16, 130'000, false},
        {4, 1, 8, 2048, 24, 230'000, true},
    }};
    return kProfiles[static_cast<std::size_t>(quality)];
}

}  // namespace yonder
