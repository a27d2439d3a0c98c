#pragma once

#include <optional>
#include <vector>

#include "viewer/render/common/quality.hpp"

namespace yonder {

/// Keeps the frame rate at the display's rate, by moving along a ladder of quality settings. It steps down at once, but
/// up only after a wait, which grows each time that the higher rung proves too slow.
class AutoQuality {
public:
    struct Rung {
        Quality quality;
        double scale, detail;
        double cost;  ///< The rough cost of a frame, relative to the first rung.
    };
    static constexpr std::array<Rung, 9> kLadder{{
        {Quality::High, 1, 4, 1},
        {Quality::High, 0.85, 4.6, 0.78},
        {Quality::High, 0.72, 5.3, 0.6},
        {Quality::Medium, 0.85, 6.5, 0.42},
        {Quality::Medium, 0.7, 8, 0.31},
        {Quality::Medium, 0.58, 10, 0.23},
        {Quality::Low, 1, 15, 0.15},
        {Quality::Low, 0.82, 15, 0.12},
        {Quality::Low, 0.65, 15, 0.09},
    }};

    /// The times of one frame, in seconds. `ofDisplay` is the time between two refreshes of the display.
    struct Frame {
        double length;
        /// The GPU's own time. It shows spare capacity, which the length of a frame that waits for the display does
        /// not.
        std::optional<double> onGpu;
        double ofDisplay;
    };

    /// Starts on the best rung that is no better than `quality`.
    explicit AutoQuality(Quality quality);

    void observe(const Frame& frame);

    [[nodiscard]] const Rung& rung() const { return kLadder[rung_]; }

private:
    struct Descent {
        std::size_t from;
        double length;
    };

    void goDown(double length, double load);
    void goTo(std::size_t rung);

    std::size_t rung_ = 0;
    std::vector<double> lengths_;  ///< The length of each frame since the last decision.
    int toIgnore_ = 0;
    double smoothFor_ = 0;
    /// How many seconds of smooth frames must pass before each rung is tried.
    std::array<double, kLadder.size()> waits_{};
    std::optional<Descent> descent_;
    double leastLength_ = 0;  ///< The frame length that something other than drawing imposes, such as a battery saver.
};

}  // namespace yonder
