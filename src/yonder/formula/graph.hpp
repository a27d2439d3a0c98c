#pragma once

#include <array>
#include <vector>

#include "yonder/formula/spline.hpp"
#include "yonder/noise/noise.hpp"

namespace yonder::formula {

/// A noise, and how it is placed in the world.
struct Source {
    std::uint64_t seed = 0;
    NoiseSettings settings;
    int offsetX = 0, offsetZ = 0;
    bool flat = true;  ///< Whether it is 2D, and so the same at every height.

    bool operator==(const Source&) const = default;
};

enum class NodeId : std::uint16_t { None = UINT16_MAX };
using Operands = std::array<NodeId, 3>;
inline constexpr Operands kNoOperands{NodeId::None, NodeId::None, NodeId::None};

/// How often a value has to be worked out.
enum class Varies : std::uint8_t { Never, ByColumn, ByVoxel };

struct Node {
    Op op;
    Operands operands = kNoOperands;  ///< For a noise, these are how far it is moved along X, Y and Z.
    std::int64_t detail = 0;          ///< Which input, noise or spline it is, or where a coordinate is counted from.
    float value = 0;                  ///< The value of a constant.
    Varies varies = Varies::Never;
};

/// A formula's operations, each after its operands. Equal subexpressions share one node, and constants are folded as
/// they are added.
class Graph {
public:
    NodeId constant(float value);
    NodeId input(std::size_t index);
    /// `axis` is Op::X, Op::Y or Op::Z. The subtraction is done in integers.
    NodeId coordinate(Op axis, std::int64_t from = 0);
    NodeId noise(const Source& source, Operands moves = kNoOperands);
    NodeId curve(NodeId x, const Spline& spline);
    NodeId apply(Op arithmetic, NodeId a, NodeId b = NodeId::None, NodeId c = NodeId::None);

    /// Adds and returns a 2D value that is 0 only in columns where `id` is 0 at every height, so that those columns can
    /// be skipped. It follows 2D masks through products and choices, and is 1 where it cannot tell.
    NodeId footprintOf(NodeId id);

    [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
    [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
    [[nodiscard]] const Source& sourceOf(const Node& node) const { return sources_[node.detail]; }
    [[nodiscard]] const Spline& splineOf(const Node& node) const { return splines_[node.detail]; }

private:
    NodeId add(Node node);
    NodeId footprintOf(Node node, const Operands& ofOperands);

    std::vector<Node> nodes_;
    std::vector<Source> sources_;
    std::vector<Spline> splines_;
};

}  // namespace yonder::formula
