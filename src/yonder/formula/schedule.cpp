// Turns the part of a Graph that a result needs into a Evaluator's steps, and shares out the buffers.
#include "yonder/formula/evaluator.hpp"

namespace yonder::formula {

class Evaluator::Scheduler {
public:
    Scheduler(Evaluator& machine, const Graph& graph, NodeId result)
        : machine_(machine), graph_(graph), values_(static_cast<std::size_t>(result) + 1) {
        values_.back().readers = 1;
        for (std::size_t i = values_.size(); i-- > 0;) {
            for (const NodeId operand : graph[static_cast<NodeId>(i)].operands) {
                if (operand != NodeId::None && values_[i].readers > 0) ++valueOf(operand).readers;
            }
        }
    }

    Slot schedule(std::int64_t spacing) {
        for (std::size_t i = 0; i < values_.size(); ++i) {
            if (values_[i].readers > 0) values_[i].slot = add(graph_[static_cast<NodeId>(i)], spacing);
        }
        return values_.back().slot;
    }

private:
    struct Value {
        int readers = 0;  ///< How many steps that read it are still to be scheduled.
        Slot slot{}, broadcast{};
    };

    Value& valueOf(NodeId id) { return values_[static_cast<std::size_t>(id)]; }

    Slot add(const Node& node, std::int64_t spacing) {
        if (node.op == Op::Constant) {
            machine_.constants_.emplace_back().fill(node.value);
            return {Varies::Never, static_cast<int>(machine_.constants_.size()) - 1};
        }
        Step step{node.op, node.detail, {}, {}};
        for (std::size_t i = 0; i < node.operands.size(); ++i) {
            if (node.operands[i] != NodeId::None) step.operands[i] = slotFor(valueOf(node.operands[i]), node.varies);
        }
        if (node.op == Op::Noise) {
            step.detail = std::ssize(machine_.noises_);
            machine_.noises_.emplace_back(graph_.sourceOf(node), spacing);
        } else if (node.op == Op::Curve) {
            step.detail = std::ssize(machine_.splines_);
            machine_.splines_.push_back(graph_.splineOf(node));
        }
        step.result = takeBuffer(node.varies);
        machine_.steps_.push_back(step);
        for (const NodeId operand : node.operands) {
            if (operand != NodeId::None) release(valueOf(operand));
        }
        return step.result;
    }

    Slot slotFor(Value& value, Varies reader) {
        if (reader != Varies::ByVoxel || value.slot.varies != Varies::ByColumn) return value.slot;
        if (value.broadcast.index < 0) {
            value.broadcast = takeBuffer(Varies::ByVoxel);
            machine_.steps_.push_back({Op::Broadcast, 0, {value.slot, {}, {}}, value.broadcast});
        }
        return value.broadcast;
    }

    /// Returns a free buffer. It takes the one that was freed last, which is the likeliest to be in the cache.
    Slot takeBuffer(Varies varies) {
        if (free_.empty()) return {varies, machine_.buffers_++};
        const Slot slot{varies, free_.back()};
        free_.pop_back();
        return slot;
    }

    void release(Value& value) {
        if (--value.readers > 0) return;
        for (const Slot slot : {value.slot, value.broadcast}) {
            if (slot.varies != Varies::Never) free_.push_back(slot.index);
        }
    }

    Evaluator& machine_;
    const Graph& graph_;
    std::vector<Value> values_;
    std::vector<int> free_;
};

Evaluator::Evaluator(const Graph& graph, NodeId result, std::int64_t spacing) {
    result_ = Scheduler(*this, graph, result).schedule(spacing);
}

}  // namespace yonder::formula
