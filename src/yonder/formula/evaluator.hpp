#pragma once

#include <span>
#include <vector>

#include "yonder/formula/graph.hpp"

namespace yonder::formula {

/// Samples `step` blocks apart, in a chunk's order: Y runs fastest, then X, then Z.
struct Box {
    Position<3> first;        ///< X, Y and Z.
    std::array<int, 3> size;  ///< The number of samples along X, Y and Z.
    std::int64_t step;
};

/// A noise, placed in the world as its Source says.
class PlacedNoise {
public:
    /// `spacing` is as for Noise.
    PlacedNoise(const Source& source, std::int64_t spacing)
        : noise_(source.seed, source.settings, spacing), source_(source) {}

    [[nodiscard]] bool isFlat() const { return source_.flat; }

    /// A flat noise gives one value for each column.
    void fill(const Box& box, std::span<float> out) const {
        const auto [x, y, z] = withOffset(box.first);
        const auto [width, height, depth] = box.size;
        if (isFlat()) return noise_.fill(Grid<2>{{x, z}, {width, depth}, box.step}, out);
        // Noise treats all axes alike, so they are passed in the order that gives the layout of a Box.
        noise_.fill(Grid<3>{{y, z, x}, {height, depth, width}, box.step}, out);
    }

    /// The offsets are along X, Y and Z. A flat noise does not read Y.
    void fill(const Points<3>& points, std::span<float> out) const {
        const auto [x, y, z] = withOffset(points.origin);
        const auto [east, up, south] = points.offsets;
        if (isFlat()) return noise_.fill(Points<2>{{x, z}, {east, south}}, out);
        noise_.fill(Points<3>{{y, z, x}, {up, south, east}}, out);
    }

private:
    [[nodiscard]] Position<3> withOffset(Position<3> at) const {
        return {at[0] + source_.offsetX, at[1], at[2] + source_.offsetZ};
    }

    Noise noise_;
    Source source_;
};

/// For each of a Subject's inputs, its value in each column.
using Inputs = std::span<const std::span<const float>>;

/// Evaluates one node of a Graph at many places, as a flat list of steps over buffers. A noise that is not moved uses
/// the grid kernels, and what does not depend on Y is done once for each column. It is immutable, so any number of
/// threads may share one. Every form of `run` gives the same bits for a place, on every processor.
class Evaluator {
public:
    /// `spacing` is as for Noise.
    Evaluator(const Graph& graph, NodeId result, std::int64_t spacing);

    /// `out` has one float for each sample. The first two need a result that does not vary by voxel.
    void run(const Grid<2>& grid, Inputs inputs, std::span<float> out) const;
    void run(const Points<2>& points, Inputs inputs, std::span<float> out) const;
    void run(const Box& box, Inputs inputs, std::span<float> out) const;

    static constexpr std::size_t kRun = 64;  ///< Steps work on whole runs of samples, and a constant is one run long.

    /// Where a value is kept.
    struct Slot {
        /// A value that never varies is among the constants, and any other is in a buffer.
        Varies varies = Varies::Never;
        int index = -1;  ///< Negative if there is no value.
    };

    struct Step {
        Op op;
        std::int64_t detail;  ///< The same as Node::detail, but it indexes the machine's own noises and splines.
        std::array<Slot, 3> operands;
        Slot result;

        [[nodiscard]] bool hasOperands() const {
            return operands[0].index >= 0 || operands[1].index >= 0 || operands[2].index >= 0;
        }
    };

private:
    class Scheduler;
    class Batch;

    /// Whether the formula is a single noise that is not moved, which needs no batches or buffers.
    [[nodiscard]] bool isOneNoise() const {
        return steps_.size() == 1 && steps_[0].op == Op::Noise && !steps_[0].hasOperands();
    }

    std::vector<Step> steps_;
    std::vector<std::array<float, kRun>> constants_;
    std::vector<PlacedNoise> noises_;
    std::vector<Spline> splines_;
    int buffers_ = 0;
    Slot result_;
};

}  // namespace yonder::formula
