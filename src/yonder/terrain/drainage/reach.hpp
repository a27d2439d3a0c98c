#pragma once

#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

class NodeReader;

/// A river from one wet node to the next, with its meanders. The meanders start and end on the nodes, where tributaries
/// join.
class Reach {
public:
    /// A place near the reach, in blocks of the lattice: `along` down from the upper node, and `across` to the right.
    struct Offset {
        float along, across;
    };

    /// The water at one point of the reach.
    struct Level {
        float height;
        float gradient;  ///< The gradient of the steepest water there or just upstream.
        float plunge;    ///< 1 in the pool under a fall, which is wider than the stream, and 0 far from any.
    };

    /// `upper` is the node at `key`, in its tile. It must be wet and drain somewhere.
    Reach(const Erosion& erosion, std::uint64_t seed, NodeKey key, const Node* upper);

    [[nodiscard]] NodeKey key() const { return key_; }
    [[nodiscard]] float length() const { return length_; }

    /// The offset of a place that is `u` and `v` nodes from the upper node.
    [[nodiscard]] Offset offsetOf(float u, float v) const {
        const float x = (u + v * 0.5F) * length(), z = v * kRowShare * length();
        return {x * way_[0] + z * way_[1], z * way_[0] - x * way_[1]};
    }

    /// The point of its middle line that is `along` blocks down.
    [[nodiscard]] Spot spotAt(float along) const;

    /// The distance from a place to the river's middle line.
    [[nodiscard]] float distanceTo(Offset place) const;

    /// False if the middle line is surely further than `distance` from the place. It is much quicker than `distanceTo`.
    [[nodiscard]] bool mayBeWithin(Offset place, float distance) const {
        const float beyond = std::max({-place.along, place.along - length_, 0.0F});
        const float aside = std::max(std::abs(place.across) - swing_, 0.0F);
        return beyond * beyond + aside * aside < distance * distance * kMostForeshortening;
    }

    /// The river's half width at the lower node, before any widening near the sea.
    [[nodiscard]] float widest() const { return widest_; }

    /// The water's level at the lower node.
    [[nodiscard]] float lowest() const { return lowest_; }

    /// The river's `size`, as Node defines it, `along` blocks down.
    [[nodiscard]] float sizeAt(float along) const { return mix(size_, sizeBelow_, saturate(along / length())); }

    /// The way that the water runs, in blocks along U and V.
    [[nodiscard]] std::array<float, 2> flowAt(float along) const;

    /// The water at a place, interpolated between the nodes of `depth` along the reach.
    [[nodiscard]] Level levelAt(NodeReader& nodes, int depth, Offset place) const;

    [[nodiscard]] Digest digest() const;

private:
    /// The most that the slant of the line shrinks a squared distance.
    static constexpr float kMostForeshortening = 1.3F;

    void meander(const Erosion& erosion, std::uint64_t seed, const Node* upper);

    /// How far to the right the middle line is, and how steeply it goes that way.
    [[nodiscard]] std::array<float, 2> bendAt(float along) const;

    /// The water near the fall on edge `step` of the finest depth. `place` is in edges below the fall's top, and in
    /// blocks right of the middle. `unbroken` is the level that the water would have there with no fall.
    [[nodiscard]] Level cascadeAt(NodeReader& nodes, int step, float unbroken, Offset place) const;

    [[nodiscard]] std::array<float, 2> toLattice(Offset offset) const;

    NodeKey key_;
    Heading down_;
    std::array<float, 2> way_;
    float length_, size_, sizeBelow_, lowest_, widest_;
    std::array<float, 4> amplitudes_{};  ///< How far each bend swings to the right.
    float crowding_ = 0, dodge_ = 0, swing_ = 0;
    int bends_ = 1;
    std::uint64_t dice_ = 0;
};

}  // namespace yonder
