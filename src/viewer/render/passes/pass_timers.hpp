#pragma once

#include <array>
#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "viewer/gl/objects.hpp"

namespace yonder {

enum class Pass { Shadows, Mirror, Clouds, Faces, Light, Finish };
inline constexpr std::array<std::string_view, 6> kPassNames{"Shadows", "Mirror", "Clouds", "Faces", "Light", "Finish"};

/// How long the GPU takes over each pass. It never waits for an answer, so the times are a few frames old.
class PassTimers {
public:
    using Times = std::array<double, kPassNames.size()>;  ///< In milliseconds.

    /// Times the calls that `draw` makes.
    template <class Draw>
    void time(Pass pass, Draw draw) {
        const ScopedQuery running(*this, pass);
        draw();
    }

    void endFrame();

    /// Empty if the driver has no timer queries, or has not answered yet.
    [[nodiscard]] const std::optional<Times>& times() const { return times_; }

private:
    struct PendingQuery {
        Pass pass;
        gl::Query query{};
    };

    struct ScopedQuery {
        ScopedQuery(PassTimers& timers, Pass pass);
        ~ScopedQuery();
        ScopedQuery(const ScopedQuery&) = delete;
        ScopedQuery& operator=(const ScopedQuery&) = delete;

        bool asked;
    };

    std::vector<PendingQuery> frame_;
    std::deque<std::vector<PendingQuery>> waiting_;
    std::optional<Times> times_;
};

}  // namespace yonder
