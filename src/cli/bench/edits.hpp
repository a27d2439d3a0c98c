#pragma once

#include <string>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// Until settled: the median of 20 seeded strokes, 500 blocks wide and as long.
struct StrokeCosts {
    double forest, mountains, sea;
    double ground;  ///< The median of those last two together.
};

/// What edits cost in a settled view, each as a share of the time to load that from nothing.
struct EditCosts {
    StrokeCosts ahead;     ///< From 250 blocks off to half the view's distance, and as often in each level of detail.
    StrokeCosts atPixels;  ///< On the land at random pixels, most of which is close by.

    /// Until the ground under it is drawn as edited: the median for the slowest brush and size, at random pixels.
    double firstShown;
    std::string slowestBrush;

    /// Until settled: the slowest parameter of life and underground, moved by a tenth.
    double slider;
    std::string slowestSlider;
};

EditCosts measureEdits(const WorldSettings& settings, const StreamView& view, int workers);

}  // namespace yonder
