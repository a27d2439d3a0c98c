#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "yonder/noise/noise.hpp"
#include "yonder/terrain/coordinates.hpp"

// The river network is built on a lattice of triangles. Its V axis is 60 degrees clockwise of its U axis. At depth 0
// the nodes are kTrunkSpacing blocks apart, and each depth halves that.

namespace yonder {

inline constexpr int kTrunkShift = 11;
inline constexpr int kTrunkSpacing = 1 << kTrunkShift;
inline constexpr float kRowShare = 0.8660254F;  ///< How far apart rows of nodes are, as a share of the spacing.

/// Streams start, and meander, at this depth. Finer depths only shape the ground and the water's way down.
inline constexpr int kReachDepth = 3;
inline constexpr int kFallsDepth = kReachDepth + 1;  ///< Waterfalls are chosen here, and steepen at each depth after.
inline constexpr int kFinestDepth = 8;

constexpr float spacingAt(int depth) {
    return static_cast<float>(kTrunkSpacing >> depth);
}

/// The depth whose nodes are two voxels of `level` apart, or the nearest depth that exists.
constexpr int depthForLevel(int level) {
    const int depth = kTrunkShift - 1 - level;
    return depth < 0 ? 0 : depth > kFinestDepth ? kFinestDepth : depth;
}

/// One of the six ways out of a node.
using Heading = std::uint8_t;
inline constexpr Heading kHeadings = 6;
inline constexpr Heading kNowhere = kHeadings;
inline constexpr std::array<int, kHeadings> kStepU{1, 0, -1, -1, 0, 1}, kStepV{0, 1, 1, 0, -1, -1};

constexpr Heading turned(Heading heading, int sixths) {
    return static_cast<Heading>((heading + sixths + kHeadings) % kHeadings);
}

constexpr Heading reversed(Heading heading) {
    return turned(heading, kHeadings / 2);
}

/// A node, counted in nodes of its own depth.
struct NodeKey {
    std::int64_t u = 0, v = 0;
    int depth = 0;

    [[nodiscard]] constexpr NodeKey toward(Heading heading, std::int64_t steps = 1) const {
        return {u + kStepU[heading] * steps, v + kStepV[heading] * steps, depth};
    }

    /// The same place at a greater depth.
    [[nodiscard]] constexpr NodeKey at(int deeper) const {
        const std::int64_t factor = std::int64_t{1} << (deeper - depth);
        return {u * factor, v * factor, deeper};
    }

    /// 64 random bits that belong to this node.
    [[nodiscard]] constexpr std::uint64_t dice(std::uint64_t seed) const {
        return detail::scramble(detail::scramble(seed + static_cast<std::uint64_t>(v)) ^ static_cast<std::uint64_t>(u));
    }

    friend constexpr std::strong_ordering operator<=>(const NodeKey&, const NodeKey&) = default;
};

/// A square of nodes, in rows along U.
inline std::vector<NodeKey> squareOfNodes(NodeKey first, int side) {
    std::vector<NodeKey> nodes;
    nodes.reserve(static_cast<std::size_t>(side) * side);
    for (int v = 0; v < side; ++v) {
        for (int u = 0; u < side; ++u) nodes.push_back({first.u + u, first.v + v, first.depth});
    }
    return nodes;
}

/// One of the five random numbers in [0, 1) that a node's random bits hold.
constexpr float rollOf(std::uint64_t dice, int which) {
    constexpr int kBits = 12;
    return static_cast<float>(static_cast<int>(dice >> kBits * which) & ((1 << kBits) - 1)) * (1.0F / (1 << kBits));
}

/// Any place on the lattice, as an offset in substeps along U and V from a node of depth 0. It may be negative.
struct Spot {
    static constexpr int kShift = kTrunkShift + 6;  ///< The shift from substeps to nodes of depth 0.
    static_assert(kSubsteps == 1 << 6);

    NodeKey anchor;
    std::int32_t u = 0, v = 0;

    [[nodiscard]] static constexpr Spot of(NodeKey node) {
        const auto rest = [&](std::int64_t index) {
            return static_cast<std::int32_t>(index & ((1 << node.depth) - 1)) << (kShift - node.depth);
        };
        return {{node.u >> node.depth, node.v >> node.depth, 0}, rest(node.u), rest(node.v)};
    }

    /// The node at the low corner of the cell that the spot is in.
    [[nodiscard]] constexpr NodeKey cell(int depth) const {
        const NodeKey base = anchor.at(depth);
        return {base.u + (u >> (kShift - depth)), base.v + (v >> (kShift - depth)), depth};
    }

    /// How far across its cell the spot lies, from 0 to 1 along U and V.
    [[nodiscard]] constexpr std::array<float, 2> withinCell(int depth) const {
        const std::int32_t size = 1 << (kShift - depth);
        const float scale = 1.0F / static_cast<float>(size);
        return {static_cast<float>(u & (size - 1)) * scale, static_cast<float>(v & (size - 1)) * scale};
    }
};

// Before it is warped, the lattice is turned about 17 degrees off the axes of the blocks. A move of kRepeat blocks east
// or south is a whole number of nodes, so converting between map and lattice is exact at any distance.
inline constexpr int kRepeatShift = 16;
inline constexpr std::int64_t kRepeat = std::int64_t{1} << kRepeatShift;
inline constexpr int kUPerEast = 36, kUPerSouth = -8, kVPerEast = -11, kVPerSouth = 35;
inline constexpr int kNodesPerRepeat = kUPerEast * kVPerSouth - kUPerSouth * kVPerEast;

/// How many substeps along U and V a move over the map is.
constexpr std::array<std::int32_t, 2> straightMove(std::int32_t east, std::int32_t south) {
    constexpr int kSubstepsPerUnit = 1 << (Spot::kShift - kRepeatShift);
    return {(kUPerEast * east + kUPerSouth * south) * kSubstepsPerUnit,
            (kVPerEast * east + kVPerSouth * south) * kSubstepsPerUnit};
}

/// Where a block lies on the straight lattice, which is the lattice before it is warped.
constexpr Spot straightSpot(ColumnPos place) {
    const std::int64_t east = place.x >> kRepeatShift, south = place.z >> kRepeatShift;
    const auto [u, v] = straightMove(static_cast<std::int32_t>(place.x & (kRepeat - 1)),
                                     static_cast<std::int32_t>(place.z & (kRepeat - 1)));
    return {{kUPerEast * east + kUPerSouth * south, kVPerEast * east + kVPerSouth * south, 0}, u, v};
}

/// The inverse of `straightSpot`, to the nearest block.
constexpr ColumnPos straightPlace(Spot spot) {
    const auto along = [&](std::int64_t perU, std::int64_t perV) {
        constexpr std::int64_t kDivisor = kNodesPerRepeat << (Spot::kShift - kRepeatShift);
        const std::int64_t nodes = perU * spot.anchor.u + perV * spot.anchor.v;
        const std::int64_t repeats = floorDiv(nodes, kNodesPerRepeat);
        const std::int64_t rest = ((nodes - repeats * kNodesPerRepeat) << Spot::kShift) + perU * spot.u + perV * spot.v;
        return repeats * kRepeat + floorDiv(rest + kDivisor / 2, kDivisor);
    };
    return {along(kVPerSouth, -kUPerSouth), along(-kVPerEast, kUPerEast)};
}

}  // namespace yonder
