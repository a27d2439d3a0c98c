#pragma once

#include <string>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// What edits cost in a settled view, each as a share of the time to load that from nothing. Strokes are as long as
/// they are wide, and lie on the land at seeded pixels of the picture.
struct EditCosts {
    double forest, mountains, sea;  ///< Until settled: the median of 20 strokes, 500 blocks wide.

    /// Until the ground under it is drawn as edited: the median for the slowest brush and size,
    double firstShown;
    std::string slowestBrush;

    /// Until settled: the slowest parameter of life and underground, moved by a tenth.
    double slider;
    std::string slowestSlider;
};

EditCosts measureEdits(const WorldSettings& settings, const StreamView& view, int workers);

}  // namespace yonder
