#pragma once

#include "yonder/base/image.hpp"

namespace yonder::gpu_report {

/// How far two pictures are apart. A pixel's difference is that of its most different channel, from 0 to 255.
struct PictureDifference {
    static constexpr int kVisible = 16;  ///< A pixel that differs by more than this is visibly different.

    double mean = 0;
    int largest = 0;
    double visibleShare = 0;  ///< The share of pixels that are visibly different.

    /// Whether the difference is more than rounding and the rules for edge pixels would explain.
    [[nodiscard]] bool isTooLarge() const { return mean > 3 || visibleShare > 0.04; }
};

/// Throws InputError unless the pictures have the same size.
PictureDifference measureDifference(const Image& expected, const Image& actual);

/// The two pictures one above the other, and under them each pixel's difference as a grey, amplified eight times.
Image showDifference(const Image& expected, const Image& actual);

}  // namespace yonder::gpu_report
