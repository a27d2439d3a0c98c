#pragma once

#include <cmath>
#include <vector>

#include "yonder/base/shaping.hpp"

namespace yonder {

/// The broad shape of the land at one place. It starts as the world's own, and a sketch then changes it. Lengths are in
/// blocks.
struct Landform {
    static constexpr float kFar = 4096;        ///< Nothing drawn has any effect from further away.
    static constexpr float kDeepest = -12000;  ///< The lowest value of `shore`.
    static constexpr float kOpenSea = -1500;   ///< The `shore` of drawn sea goes no lower.
    static constexpr float kShelf = 0.08F;     ///< How steeply the sea bed falls away from the coast.
    static constexpr float kPlain = 0.02F;     ///< The uplift of a plain.

    float shore = 0;     ///< About how far inland the place is, up to kFar. It is negative at sea.
    float uplift = 0;    ///< Near 0 on plains, and 1 in high mountains.
    float painted = 0;   ///< The share of that uplift that comes from the drawing.
    float crest = 0;     ///< From 0 at the edge of the stroke that drew it to 1 along the middle.
    float river = kFar;  ///< The distance to a drawn river.
    float water = kFar;  ///< The distance to a drawn river or a drawn sea.
    float land = kFar;   ///< The distance to drawn land. A picture counts as both water and land.

    /// Estimates `shore` from a height, for land that has no measured distance to a coast.
    [[nodiscard]] static constexpr float shoreOfHeight(float height) {
        return std::clamp(height / kShelf, kDeepest, kFar);
    }

    /// Replaces `shore` by `other` inside a shape. `edge` is the distance to the shape's edge, negative inside. If one
    /// side is land and the other sea, that edge becomes a coast.
    void paste(float other, float edge) {
        const float chosen = edge < 0 ? other : shore, rest = edge < 0 ? shore : other,
                    sign = chosen < 0 ? -1.0F : 1.0F;
        if (edge < kFar)
            shore = sign * std::min(sign * chosen, steepened(std::abs(edge)) + std::max(sign * rest, 0.0F));
    }

    /// Stretches a distance near kFar, so that by kFar it exceeds any `shore`. Strokes that are further away can then
    /// be ignored.
    [[nodiscard]] static constexpr float steepened(float distance) {
        return distance + 8 * std::max(distance - kFar * 0.75F, 0.0F);
    }

    void paint(float drawn, float drawnCrest, float share) {
        crest = mix(crest, drawnCrest, share);
        uplift = mix(uplift, drawn, share);
        painted = mix(painted, 1, share);
    }
};

}  // namespace yonder
