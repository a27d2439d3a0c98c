#pragma once

#include <string>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// The cost of a stroke of each brush, until the view has settled. Each is the median of 20 strokes from a fixed seed,
/// 500 blocks wide and as long.
struct StrokeCosts {
    double forest, mountains, sea;
    double ground;  ///< The median of the strokes of mountains and of sea together.
};

/// What edits cost in a settled view, each as a share of the time to load that from nothing.
struct EditCosts {
    /// Strokes from 250 blocks away to half the view distance, spread evenly over the levels of detail.
    StrokeCosts ahead;
    /// Strokes on the land that random pixels show, most of which is close by.
    StrokeCosts atPixels;

    /// The time until the ground under a stroke is drawn as edited. It is the median for the slowest brush and size, at
    /// random pixels.
    double firstShown;
    std::string slowestBrush;

    /// The time to settle after the slowest slider of the topics Life and Underground has moved by a tenth.
    double slider;
    std::string slowestSlider;
};

EditCosts measureEdits(const WorldSettings& settings, const StreamView& view, int workers);

}  // namespace yonder
