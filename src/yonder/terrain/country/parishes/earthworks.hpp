#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// What the ways and pads near a place do to it.
struct EarthworkEffect {
    static constexpr float kReach = 12;  ///< From their edges.

    const Way* way = nullptr;  ///< Whose edge is nearest,
    float gap = kReach;        ///< how far outside that the place is,
    WayPoint point{};          ///< and its middle there, but for `at`.
    const Pad* pad = nullptr;  ///< Likewise.
    float padGap = kReach;
    float lowest = -1e9F, highest = 1e9F;  ///< As banks and cuttings leave the ground.

    float tunnelGap = kReach;  ///< Likewise for the nearest stretch in a tunnel, which does nothing to the ground,
    WayPoint inTunnel{};       ///< and its middle.
    bool isUnderItsCrown = false;

    [[nodiscard]] bool isAny() const { return way != nullptr || pad != nullptr; }

    /// On a way or its shoulder.
    [[nodiscard]] bool isLevel() const { return gap <= 1; }

    /// Whether a bridge, and not a bank, carries the way over dry ground of that height.
    [[nodiscard]] bool isSpanned(float ground) const {
        return isLevel() && point.isBridge() && point.height > ground + 2;
    }

    /// What becomes of dry ground.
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

    /// Of all that it touches.
    [[nodiscard]] const Area& bounds() const { return bounds_; }

    /// False if it touches nothing there.
    [[nodiscard]] bool touches(const Area& area) const;

    /// Adds what it does to a place within the bounds.
    void touch(ColumnPos place, EarthworkEffect& touch) const;

    /// Of the ways and pads that reach into an area. It is blank if none does.
    [[nodiscard]] Digest digestIn(const Area& area) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(parish_, starts_, pieces_); }

private:
    static constexpr int kBucketShift = 5;
    static constexpr std::uint16_t kPad = UINT16_MAX;

    /// The stretch of a way that ends at that point, or a pad.
    struct Piece {
        std::uint16_t way, index;
    };

    [[nodiscard]] Area reachOf(Piece piece) const;

    template <class Visit>
    void eachBucketIn(const Area& area, Visit visit) const;

    Parish parish_;
    Area bounds_;
    std::int64_t width_ = 0;             ///< In buckets.
    std::vector<std::uint32_t> starts_;  ///< Of each one's pieces.
    std::vector<Piece> pieces_;
};

}  // namespace yonder::country
