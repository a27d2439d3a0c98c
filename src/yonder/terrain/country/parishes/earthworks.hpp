#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// What the ways and pads near a place do to it.
struct EarthworkEffect {
    static constexpr float kReach = 12;  ///< How far from its edge a way or a pad has an effect.

    const Way* way = nullptr;  ///< The way whose edge is nearest.
    float gap = kReach;        ///< How far outside that edge the place is.
    WayPoint point{};          ///< The nearest point on that way's centre line. Its `at` is not set.
    const Pad* pad = nullptr;  ///< The nearest pad, which is `padGap` away.
    float padGap = kReach;
    float lowest = -1e9F, highest = 1e9F;  ///< The range of heights that banks and cuttings allow the ground.

    /// How far outside the nearest stretch of tunnel the place is. A tunnel does not move the ground.
    float tunnelGap = kReach;
    WayPoint inTunnel{};  ///< The nearest point on that tunnel's centre line.
    bool isUnderItsCrown = false;

    [[nodiscard]] bool isAny() const { return way != nullptr || pad != nullptr; }

    /// Whether the place is on a way or its shoulder.
    [[nodiscard]] bool isLevel() const { return gap <= 1; }

    /// Whether a bridge, and not a bank, carries the way over dry ground of that height.
    [[nodiscard]] bool isSpanned(float ground) const {
        return isLevel() && point.isBridge() && point.height > ground + 2;
    }

    /// The height that dry ground has once it has been cut or banked.
    [[nodiscard]] float heightOver(float ground) const {
        if (isLevel() && !isSpanned(ground)) return point.height;
        return padGap == 0 ? pad->height : std::min(std::max(ground, lowest), highest);
    }
};

/// A parish, and a quick way to find what it has built near a place.
class Earthworks {
public:
    explicit Earthworks(Parish parish);

    [[nodiscard]] const Parish& parish() const { return parish_; }

    /// The bounds of all the ground that the parish affects.
    [[nodiscard]] const Area& bounds() const { return bounds_; }

    /// Returns false if the parish affects nothing in the area.
    [[nodiscard]] bool touches(const Area& area) const;

    /// Adds the parish's effect on a place, which must be within the bounds.
    void addEffect(ColumnPos place, EarthworkEffect& effect) const;

    /// A digest of the ways and pads that reach into an area. It is blank if none does.
    [[nodiscard]] Digest digestIn(const Area& area) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(parish_, starts_, pieces_); }

private:
    static constexpr int kBucketShift = 5;
    static constexpr std::uint16_t kPad = UINT16_MAX;

    /// The stretch of a way that ends at the point `index`, or the pad `index` if `way` is kPad.
    struct Piece {
        std::uint16_t way, index;
    };

    [[nodiscard]] Area reachOf(Piece piece) const;

    template <class Visit>
    void eachBucketIn(const Area& area, Visit visit) const;

    Parish parish_;
    Area bounds_;
    std::int64_t width_ = 0;             ///< In buckets.
    std::vector<std::uint32_t> starts_;  ///< Where each bucket's entries start in `pieces_`.
    std::vector<Piece> pieces_;
};

}  // namespace yonder::country
