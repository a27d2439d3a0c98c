#pragma once

#include <cmath>
#include <vector>

#include "yonder/base/shaping.hpp"

namespace yonder {

/// The lay of the land at one place: first the world's own, and then as a sketch has changed it. Lengths are in blocks.
struct Landform {
    static constexpr float kFar = 4096;        ///< Nothing drawn has any effect from further away.
    static constexpr float kDeepest = -12000;  ///< Of `shore`.
    static constexpr float kOpenSea = -1500;   ///< The `shore` of drawn sea goes no lower.
    static constexpr float kShelf = 0.08F;     ///< How steeply the sea bed falls away from the coast.
    static constexpr float kPlain = 0.02F;     ///< Its uplift.

    float shore = 0;     ///< About how far inland it is, up to kFar. It is negative at sea.
    float uplift = 0;    ///< Near 0 on plains, and 1 in high mountains.
    float painted = 0;   ///< How much of that uplift is drawn.
    float crest = 0;     ///< From 0 at the edge of the stroke that drew it to 1 along the middle.
    float river = kFar;  ///< How far it is from a drawn river,
    float water = kFar;  ///< from that or a drawn sea,
    float land = kFar;   ///< and from drawn land. A picture may be either.

    /// The `shore` that goes with a height, for land that has no other.
    [[nodiscard]] static constexpr float shoreOfHeight(float height) {
        return std::clamp(height / kShelf, kDeepest, kFar);
    }

    /// Takes `other` for the shore on the negative side of an edge. Where one is land and the other sea, the edge is a
    /// coast.
    void paste(float other, float edge) {
        const float chosen = edge < 0 ? other : shore, rest = edge < 0 ? shore : other,
                    sign = chosen < 0 ? -1.0F : 1.0F;
        if (edge < kFar)
            shore = sign * std::min(sign * chosen, steepened(std::abs(edge)) + std::max(sign * rest, 0.0F));
    }

    /// A distance that passes any `shore` by kFar, so that what is further can be left out.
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
