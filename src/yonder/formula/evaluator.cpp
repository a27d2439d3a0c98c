#include "yonder/formula/evaluator.hpp"

#include <algorithm>
#include <utility>

#include "yonder/base/system.hpp"
#include "yonder/formula/formula.hpp"
#include "yonder/noise/kernels.hpp"
#include "yonder/noise/wide.hpp"

namespace yonder::formula {
namespace {

constexpr std::size_t kRun = Evaluator::kRun;
// A batch has at most this many samples, so that a few buffers stay in the second-level cache.
constexpr int kMostSamples = 8192;
constexpr int kX = 0, kY = 1, kZ = 2;

/// Reads an operand: either a whole buffer, or the one run of a constant, repeated.
struct Reader {
    const float* values;
    std::size_t mask;

    [[nodiscard]] const float* from(std::size_t first) const { return values + (first & mask); }
};
using Readers = std::array<Reader, 3>;

/// Calls `body(i, a, b, c)` with the operands of each sample. `count` is rounded up to a whole number of runs.
template <class Body>
void forEachSample(const Readers& operands, std::size_t count, const Body& body) {
    runWide([&, own = body] {
        for (std::size_t first = 0; first < count; first += kRun) {
            const float *a = operands[0].from(first), *b = operands[1].from(first), *c = operands[2].from(first);
            YONDER_INDEPENDENT_ITERATIONS
            for (std::size_t i = 0; i < kRun; ++i) own(first + i, a[i], b[i], c[i]);
        }
    });
}

template <std::size_t Code>
void calculate(const Readers& operands, std::size_t count, float* out) {
    forEachSample(operands, count, [out](std::size_t i, float a, float b, float c) {
        out[i] = operate(static_cast<Op>(Code), a, b, c);
    });
}

template <std::size_t... Codes>
constexpr auto calculations(std::index_sequence<Codes...> /*codes*/) {
    return std::array{calculate<Codes>...};
}

void addMoves(Reader blocks, std::size_t count, std::int32_t* offsets) {
    // The padding of the last run may hold anything, so the sum is unsigned and may wrap.
    forEachSample({blocks, blocks, blocks}, count, [offsets](std::size_t i, float move, float, float) {
        const float bounded = std::min(std::max(move, -kMaxMove), float{kMaxMove});
        offsets[i] =
            static_cast<std::int32_t>(static_cast<std::uint32_t>(offsets[i]) +
                                      static_cast<std::uint32_t>(static_cast<std::int32_t>(bounded * kSubsteps)));
    });
}

/// Returns `to - from`, which wraps around as the lattices do.
float blocksBetween(std::int64_t from, std::int64_t to) {
    return static_cast<float>(
        static_cast<std::int64_t>(static_cast<std::uint64_t>(to) - static_cast<std::uint64_t>(from)));
}

}  // namespace

/// Runs all the steps once, over a small box or a few points.
class Evaluator::Batch {
public:
    /// `columns` says where the batch's columns are in the inputs: the index of the first, and the stride between rows.
    Batch(const Evaluator& machine, const Box& box, const Points<2>* points, Inputs inputs,
          std::array<std::size_t, 2> columns)
        : machine_(machine),
          box_(box),
          points_(points),
          inputs_(inputs),
          inputColumns_(columns),
          runs_((countOf(Varies::ByVoxel) + kRun - 1) / kRun) {
        if (scratch_.buffers.size() < runs_ * machine.buffers_) scratch_.buffers.resize(runs_ * machine.buffers_);
        for (const Step& step : machine.steps_) take(step);
    }

    /// Column (x, z) goes to `out[x * strides[0] + z * strides[1]]`.
    void copyResult(float* out, std::array<std::size_t, 2> strides) const {
        const Slot slot = machine_.result_;
        const float* values = readerOf(slot).values;
        const std::size_t width = box_.size[kX], height = box_.size[kY];
        const bool rowsMatch = strides[0] == height &&
                               (slot.varies == Varies::ByVoxel || (slot.varies == Varies::ByColumn && height == 1));
        for (int z = 0; z < box_.size[kZ]; ++z, out += strides[1]) {
            if (rowsMatch) std::copy_n(values + z * width * height, width * height, out);
            for (std::size_t x = 0, column = z * width; x < width && !rowsMatch; ++x, ++column) {
                if (slot.varies == Varies::ByVoxel) {
                    std::copy_n(values + column * height, height, out + x * strides[0]);
                } else {
                    std::fill_n(out + x * strides[0], height, values[slot.varies == Varies::Never ? 0 : column]);
                }
            }
        }
    }

private:
    struct alignas(64) Run {
        float values[kRun];
    };

    struct Scratch {
        std::vector<Run> buffers;
        std::array<std::vector<std::int32_t>, 3> offsets;
    };

    [[nodiscard]] std::size_t heightOf(Varies varies) const { return varies == Varies::ByVoxel ? box_.size[kY] : 1; }
    [[nodiscard]] std::size_t countOf(Varies varies) const { return heightOf(varies) * box_.size[kX] * box_.size[kZ]; }
    [[nodiscard]] float* bufferOf(Slot slot) const {
        return reinterpret_cast<float*>(&scratch_.buffers[slot.index * runs_]);
    }

    [[nodiscard]] Reader readerOf(Slot slot) const {
        static constexpr Run kZeros{};
        if (slot.varies != Varies::Never) return {bufferOf(slot), SIZE_MAX};
        return {slot.index < 0 ? kZeros.values : machine_.constants_[slot.index].data(), 0};
    }

    void take(const Step& step) {
        static constexpr auto kCalculations = calculations(std::make_index_sequence<kArithmeticCount>());
        const Readers operands{readerOf(step.operands[0]), readerOf(step.operands[1]), readerOf(step.operands[2])};
        const std::span<float> out(bufferOf(step.result), countOf(step.result.varies));
        switch (step.op) {
            case Op::Input: return readInput(inputs_[step.detail], out);
            case Op::X: return writeCoordinate(kX, step, out);
            case Op::Y: return writeCoordinate(kY, step, out);
            case Op::Z: return writeCoordinate(kZ, step, out);
            case Op::Noise: return sampleNoise(step, operands, out);
            case Op::Curve: return followSpline(machine_.splines_[step.detail], operands, out);
            case Op::Broadcast: return broadcast(operands[0].values, out);
            default: return kCalculations[static_cast<std::size_t>(step.op)](operands, out.size(), out.data());
        }
    }

    void readInput(std::span<const float> input, std::span<float> out) const {
        for (std::size_t z = 0, width = box_.size[kX]; z * width < out.size(); ++z)
            std::copy_n(&input[inputColumns_[0] + z * inputColumns_[1]], width, &out[z * width]);
    }

    void broadcast(const float* columns, std::span<float> out) const {
        runWide([&, height = heightOf(Varies::ByVoxel)] {
            for (std::size_t i = 0; i * height < out.size(); ++i) std::fill_n(&out[i * height], height, columns[i]);
        });
    }

    static void followSpline(const Spline& spline, Readers operands, std::span<float> out) {
        std::fill(out.begin(), out.end(), spline.start);
        operands[1] = {out.data(), SIZE_MAX};
        for (const Spline::Piece& piece : spline.pieces) {
            forEachSample(operands, out.size(), [piece, sums = out.data()](std::size_t i, float x, float sum, float) {
                sums[i] = piece.addedTo(sum, x);
            });
        }
    }

    /// Gives each sample of the box the result of `valueAt` for its index along one axis.
    template <class Value, class ValueAt>
    void layAlong(int axis, Varies varies, Value* out, const ValueAt& valueAt) const {
        const std::size_t height = heightOf(varies), count = countOf(varies);
        const std::size_t repeats = axis == kY ? 1 : axis == kX ? height : height * box_.size[kX];
        const std::size_t period = repeats * box_.size[axis];
        runWide([&] {
            for (int i = 0; i < box_.size[axis]; ++i) std::fill_n(out + i * repeats, repeats, valueAt(i));
        });
        for (std::size_t done = period; done < count; done *= 2)
            std::copy_n(out, std::min(done, count - done), out + done);
    }

    void writeCoordinate(int axis, const Step& step, std::span<float> out) const {
        const std::int64_t first = box_.first[axis], from = step.detail;
        if (points_ == nullptr) {
            return layAlong(axis, step.result.varies, out.data(),
                            [&](int i) { return blocksBetween(from, first + i * box_.step); });
        }
        static_assert(kSubsteps == 1 << 6);
        for (std::size_t i = 0; i < out.size(); ++i)
            out[i] = blocksBetween(from, first + (points_->offsets[axis / 2][i] >> 6));
    }

    /// Returns each sample's offset along an axis after dx, dy or dz, in substeps from the batch's first block.
    std::span<const std::int32_t> offsetsAlong(int axis, const Step& step, const Readers& moves) {
        std::vector<std::int32_t>& offsets = scratch_.offsets[axis];
        const std::size_t count = countOf(step.result.varies);
        if (offsets.size() < runs_ * kRun) offsets.resize(runs_ * kRun);
        if (points_ == nullptr) {
            layAlong(axis, step.result.varies, offsets.data(),
                     [&](int i) { return static_cast<std::int32_t>(i * box_.step * kSubsteps); });
        } else {
            std::copy_n(points_->offsets[axis / 2].begin(), count, offsets.begin());
        }
        if (step.operands[axis].index >= 0) addMoves(moves[axis], count, offsets.data());
        return {offsets.data(), count};
    }

    void sampleNoise(const Step& step, const Readers& moves, std::span<float> out) {
        const PlacedNoise& noise = machine_.noises_[step.detail];
        if (points_ == nullptr && !step.hasOperands()) return noise.fill(box_, out);
        Points<3> points{box_.first, {}};
        for (const int axis : {kX, kY, kZ}) {
            if (axis != kY || !noise.isFlat()) points.offsets[axis] = offsetsAlong(axis, step, moves);
        }
        noise.fill(points, out);
    }

    const Evaluator& machine_;
    Box box_;  ///< A batch of points counts as a box of one row.
    const Points<2>* points_;
    Inputs inputs_;
    std::array<std::size_t, 2> inputColumns_;
    std::size_t runs_;  ///< How many runs each buffer holds.
    Scratch& scratch_ = os::threadScratch<Scratch>();
};

void Evaluator::run(const Grid<2>& grid, Inputs inputs, std::span<float> out) const {
    run(Box{{grid.origin[0], 0, grid.origin[1]}, {grid.size[0], 1, grid.size[1]}, grid.step}, inputs, out);
}

void Evaluator::run(const Points<2>& points, Inputs inputs, std::span<float> out) const {
    const Position<3> origin{points.origin[0], 0, points.origin[1]};
    if (isOneNoise()) return noises_[0].fill(Points<3>{origin, {points.offsets[0], {}, points.offsets[1]}}, out);
    for (std::size_t first = 0; first < out.size(); first += kMostSamples) {
        const std::size_t count = std::min<std::size_t>(kMostSamples, out.size() - first);
        const Points<2> some{points.origin,
                             {points.offsets[0].subspan(first, count), points.offsets[1].subspan(first, count)}};
        const Box row{origin, {static_cast<int>(count), 1, 1}, 1};
        Batch(*this, row, &some, inputs, {first, 0}).copyResult(&out[first], {1, 0});
    }
}

void Evaluator::run(const Box& box, Inputs inputs, std::span<float> out) const {
    if (out.empty()) return;
    const auto [width, height, depth] = box.size;
    if (isOneNoise() && (!noises_[0].isFlat() || height == 1)) return noises_[0].fill(box, out);
    const int edge = tileEdgeFor(box.step);
    const int tall = std::min(height, edge), wide = std::min({width, edge, kMostSamples / tall});
    const int deep = std::min({depth, edge, kMostSamples / (tall * wide)});
    for (int z = 0; z < depth; z += deep) {
        for (int x = 0; x < width; x += wide) {
            const std::size_t column = static_cast<std::size_t>(z) * width + x;
            for (int y = 0; y < height; y += tall) {
                const Box part{
                    {box.first[kX] + x * box.step, box.first[kY] + y * box.step, box.first[kZ] + z * box.step},
                    {std::min(wide, width - x), std::min(tall, height - y), std::min(deep, depth - z)},
                    box.step};
                Batch(*this, part, nullptr, inputs, {column, static_cast<std::size_t>(width)})
                    .copyResult(&out[column * height + y],
                                {static_cast<std::size_t>(height), static_cast<std::size_t>(height) * width});
            }
        }
    }
}

}  // namespace yonder::formula
