#pragma once

#include <optional>
#include <vector>

#include "viewer/render/common/quality.hpp"

namespace yonder {

/// Holds the display's rate by going up and down a ladder of settings. It goes down at once, and up only after a wait,
/// which grows each time that a rung proves too slow.
class AutoQuality {
public:
    struct Rung {
        Quality quality;
        double scale, detail;
        double cost;  ///< Roughly, against the first.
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

    /// All in seconds.
    struct Frame {
        double length;
        std::optional<double> onGpu;  ///< A frame that waits for the display does not show how much room it had.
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
    std::vector<double> lengths_;  ///< Since the last decision.
    int toIgnore_ = 0;
    double smoothFor_ = 0;
    std::array<double, kLadder.size()> waits_{};  ///< Before each rung is tried.
    std::optional<Descent> descent_;
    double leastLength_ = 0;  ///< What something other than drawing holds frames to, such as a battery saver.
};

}  // namespace yonder
