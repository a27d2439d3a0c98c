#include "yonder/formula/graph.hpp"

#include <algorithm>

namespace yonder::formula {
namespace {

/// Returns the index of `item` in `items`, adding it first if it is not there.
template <class Item, class Same = std::equal_to<>>
std::int64_t interned(std::vector<Item>& items, const Item& item, Same same = {}) {
    const auto known = std::find_if(items.begin(), items.end(), [&](const Item& other) { return same(item, other); });
    if (known != items.end()) return known - items.begin();
    items.push_back(item);
    return std::ssize(items) - 1;
}

}  // namespace

NodeId Graph::add(Node node) {
    for (const NodeId operand : node.operands) {
        if (operand != NodeId::None) node.varies = std::max(node.varies, (*this)[operand].varies);
    }
    return static_cast<NodeId>(interned(nodes_, node, [](const Node& a, const Node& b) {
        return a.op == b.op && a.operands == b.operands && a.detail == b.detail && bitsOf(a.value) == bitsOf(b.value);
    }));
}

NodeId Graph::constant(float value) {
    return add({.op = Op::Constant, .value = value});
}

NodeId Graph::input(std::size_t index) {
    return add({.op = Op::Input, .detail = static_cast<std::int64_t>(index), .varies = Varies::ByColumn});
}

NodeId Graph::coordinate(Op axis, std::int64_t from) {
    return add({.op = axis, .detail = from, .varies = axis == Op::Y ? Varies::ByVoxel : Varies::ByColumn});
}

NodeId Graph::noise(const Source& source, Operands moves) {
    for (NodeId& move : moves) {
        if (move != NodeId::None && (*this)[move].op == Op::Constant && (*this)[move].value == 0) move = NodeId::None;
    }
    return add({Op::Noise, moves, interned(sources_, source), 0, source.flat ? Varies::ByColumn : Varies::ByVoxel});
}

NodeId Graph::curve(NodeId x, const Spline& spline) {
    if ((*this)[x].op == Op::Constant) return constant(spline.at((*this)[x].value));
    return add({Op::Curve, {x, NodeId::None, NodeId::None}, interned(splines_, spline)});
}

NodeId Graph::apply(Op arithmetic, NodeId a, NodeId b, NodeId c) {
    const auto isFixed = [&](NodeId id) { return id == NodeId::None || (*this)[id].op == Op::Constant; };
    if (!isFixed(a) || !isFixed(b) || !isFixed(c)) return add({arithmetic, {a, b, c}});
    const auto valueOf = [&](NodeId id) { return id == NodeId::None ? 0 : (*this)[id].value; };
    return constant(operate(arithmetic, valueOf(a), valueOf(b), valueOf(c)));
}

NodeId Graph::footprintOf(NodeId id) {
    std::vector<NodeId> footprints;
    for (std::size_t i = 0; i <= static_cast<std::size_t>(id); ++i) {
        const Node node = nodes_[i];
        Operands ofOperands = node.operands;
        for (NodeId& operand : ofOperands) {
            if (operand != NodeId::None) operand = footprints[static_cast<std::size_t>(operand)];
        }
        footprints.push_back(node.varies == Varies::ByVoxel ? footprintOf(node, ofOperands)
                                                            : apply(Op::Unequal, static_cast<NodeId>(i), constant(0)));
    }
    return footprints.back();
}

NodeId Graph::footprintOf(Node node, const Operands& ofOperands) {
    const auto [a, b, c] = ofOperands;
    const auto operand = [&](int i) { return (*this)[node.operands[i]]; };
    switch (node.op) {
        case Op::Negate:
        case Op::Abs:
        case Op::Floor:
        case Op::Sqrt:
        case Op::Divide: return a;
        case Op::Multiply:
        case Op::And: return apply(Op::And, a, b);
        case Op::Add:
        case Op::Subtract:
        case Op::Min:
        case Op::Max:
        case Op::Or: return apply(Op::Or, a, b);
        case Op::Mix: return apply(Op::Or, a, apply(Op::And, b, c));
        case Op::If:
            if (operand(0).varies != Varies::ByVoxel) return apply(Op::If, node.operands[0], b, c);
            return apply(Op::Or, apply(Op::And, a, b), c);
        case Op::Clamp:
            if (operand(1).op == Op::Constant && operand(1).value <= 0 && operand(2).op == Op::Constant &&
                operand(2).value >= 0)
                return a;
            [[fallthrough]];
        default: return constant(1);
    }
}

}  // namespace yonder::formula
