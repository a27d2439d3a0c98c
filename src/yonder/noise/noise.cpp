#include "yonder/noise/noise.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "yonder/noise/kernels.hpp"
#include "yonder/noise/plan.hpp"
#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

using Plan = Noise::Plan;

/// Adds one octave at one place to `sum`.
template <std::size_t N>
void addExactly(const Octave& octave, OctaveShape shape, const Position<N>& origin, const Offset<N>& offset,
                float& sum) {
    const auto sample = isCellular(shape.basis) ? cellular::sampleOctave<N> : sampleOctave<N>;
    sum += sample(octave.seed, shape, locate<N>(octave, shape.basis, origin, offset)) *
           (octave.gain * basisScale<N>(shape.basis));
}

/// Sets up an octave for SIMD lanes within `reach` substeps of `origin`. Returns false if 32-bit lanes cannot do it,
/// because the samples span too many cells for a float, or their cell numbers differ in `upperHalf`.
template <std::size_t N>
bool frameOctave(const Octave& octave, Basis basis, const Position<N>& origin, std::uint64_t reach,
                 OctaveFrame<N>& frame) {
    frame.frequency = octave.frequency;
    frame.skew = skewFrequency<N>(octave, basis);
    frame.gain = octave.gain * basisScale<N>(basis);
    const std::uint64_t cells = (reach * (frame.frequency + N * frame.skew) >> 32) + 2;
    if (cells > 1 << 19 || reach * N > INT32_MAX) return false;
    const auto place = locate<N>(octave, basis, origin, {});
    for (std::size_t axis = 0; axis < N; ++axis) {
        const std::uint64_t cell = place[axis].cell;
        if (detail::upperHalf(cell - cells) != detail::upperHalf(cell + cells)) return false;
        frame.cell[axis] = static_cast<std::uint32_t>(cell);
        frame.fraction[axis] = place[axis].fraction;
        frame.key[axis] = detail::axisKey(octave.seed, axis, cell);
    }
    return true;
}

/// Up to `Capacity` points. The fractal sums are written only once, for a batch, and a single point is a batch of one.
template <std::size_t N, std::size_t Capacity>
struct Batch {
    using Values = std::array<float, Capacity>;

    Position<N> origin;
    std::array<const std::int32_t*, N> offsets;
    std::size_t count;    ///< 1, or a multiple of kMaxLanes.
    std::uint64_t reach;  ///< No offset is larger.

    void add(const Octave& octave, OctaveShape shape, float* sums) const {
        if constexpr (Capacity > 1) {
            if (OctaveFrame<N> frame; frameOctave(octave, shape.basis, origin, reach, frame)) {
                const auto kernel = isCellular(shape.basis) ? cellular::addOctave<N> : addOctave<N>;
                return kernel(frame, shape, offsets, {sums, count});
            }
        }
        for (std::size_t i = 0; i < count; ++i) {
            Offset<N> offset;
            for (std::size_t axis = 0; axis < N; ++axis) offset[axis] = offsets[axis][i];
            addExactly<N>(octave, shape, origin, offset, sums[i]);
        }
    }

    void sumPlain(const Plan& plan, float* sums) const {
        std::fill_n(sums, std::min(Capacity, count), plan.bias);
        for (const Octave& octave : plan.octaves) add(octave, plan.shape, sums);
    }

    /// Samples one octave at full strength. If `nudgedAxis` is below N, the lattice is shifted a sixteenth of a cell
    /// along it, to measure a slope.
    void probe(Octave octave, OctaveShape shape, std::size_t nudgedAxis, Values& values) const {
        octave.gain = 1.0F;
        for (std::uint32_t& phase : octave.phase) phase >>= 1;  // Leaves room for the nudge.
        if (nudgedAxis < N) octave.phase[nudgedAxis] += 1U << 28;
        std::fill_n(values.begin(), count, 0.0F);
        add(octave, shape, values.data());
    }

    /// Adds a ridged octave, damped where the ground is already steep. `fineness` is its frequency divided by the first
    /// octave's.
    void addLandform(const Octave& octave, OctaveShape shape, float fineness, const ErodedSum& eroded) const {
        constexpr float kCrestRounding = 0.012F, kSlopeDamping = 0.12F;
        alignas(64) Values here, east, south;
        probe(octave, shape, N, here);
        probe(octave, shape, 0, east);
        probe(octave, shape, N - 1, south);
        float *height = eroded.height, *slopeX = eroded.slopeX, *slopeZ = eroded.slopeZ;
        const float gain = octave.gain;
        const float *at = here.data(), *toEast = east.data(), *toSouth = south.data();
        wideLoop(0, std::min(Capacity, count), [=](std::size_t i) {
            // The crest is rounded, so that the slope turns over without a jump. Gullies sharpen it again.
            const float distance = std::sqrt(at[i] * at[i] + kCrestRounding);
            const float ridge = 1.0F - distance;
            const float strength = gain / (1.0F + kSlopeDamping * (slopeX[i] * slopeX[i] + slopeZ[i] * slopeZ[i]));
            const float steepen = strength * fineness * -3.6F * 16 * ridge * at[i] / distance;
            height[i] += strength * (ridge * ridge * 1.8F - 0.9F);
            slopeX[i] += steepen * (toEast[i] - at[i]);
            slopeZ[i] += steepen * (toSouth[i] - at[i]);
        });
    }

    /// Gullies are 2D, so they use only the first axis and the last.
    void addGullies(const Octave& octave, float fineness, const ErodedSum& eroded) const {
        const GullyDepth depth{octave.gain * 0.7F, octave.gain * fineness * 2.6F};
        const Position<2> corner{origin.front(), origin.back()};
        if (OctaveFrame<2> frame; Capacity > 1 && frameOctave(octave, Basis::Perlin, corner, reach, frame)) {
            return cutGullies(frame, depth, {offsets.front(), offsets.back()}, eroded, count);
        }
        for (std::size_t i = 0; i < count; ++i) {
            cutGullyAt(octave.seed, locate<2>(octave, Basis::Perlin, corner, {offsets.front()[i], offsets.back()[i]}),
                       depth, eroded, i);
        }
    }

    void sumEroded(const Plan& plan, float* sums) const {
        constexpr std::size_t kLandforms = 2;
        alignas(64) Values slopeX{}, slopeZ{};
        std::fill_n(sums, std::min(Capacity, count), 0.0F);
        const ErodedSum eroded{sums, slopeX.data(), slopeZ.data()};
        for (std::size_t i = 0; i < plan.octaves.size(); ++i) {
            const Octave& octave = plan.octaves[i];
            const float fineness = static_cast<float>(octave.frequency) / static_cast<float>(plan.octaves[0].frequency);
            i < kLandforms ? addLandform(octave, plan.shape, fineness, eroded) : addGullies(octave, fineness, eroded);
        }
    }

    void sum(const Plan& plan, float* sums) const { plan.eroded ? sumEroded(plan, sums) : sumPlain(plan, sums); }

    void evaluate(const Plan& plan, float* sums) const {
        if (plan.warps.empty()) return sum(plan, sums);
        alignas(64) std::array<std::array<std::int32_t, Capacity>, N> moved;
        const float scale = plan.warpSubsteps;
        Batch warped = *this;
        warped.reach += static_cast<std::uint64_t>(scale) + 1;
        for (std::size_t axis = 0; axis < N; ++axis) {
            sumPlain(plan.warps[axis], sums);
            wideLoop(0, std::min(Capacity, count), [=, from = offsets[axis], to = moved[axis].data()](std::size_t i) {
                to[i] = from[i] + static_cast<std::int32_t>(sums[i] * scale);
            });
            warped.offsets[axis] = moved[axis].data();
        }
        warped.sum(plan, sums);
    }
};

void requireSize(std::size_t expected, std::size_t actual) {
    if (expected != actual) throw std::invalid_argument("Noise::fill needs exactly one output float per sample");
}

template <std::size_t N>
void fillPoints(const Plan& plan, const Points<N>& points, std::span<float> out) {
    for (const auto& axis : points.offsets) requireSize(axis.size(), out.size());
    const std::size_t whole = out.size() / kMaxLanes * kMaxLanes;
    for (std::size_t first = 0; first < whole; first += kBatchSize) {
        Batch<N, kBatchSize> batch{points.origin, {}, std::min(kBatchSize, whole - first), 0};
        for (std::size_t axis = 0; axis < N; ++axis) {
            batch.offsets[axis] = &points.offsets[axis][first];
            batch.reach = std::max(batch.reach, reachOf({batch.offsets[axis], batch.count}));
        }
        batch.evaluate(plan, &out[first]);
    }
    if (whole == out.size()) return;

    // The last few points are padded to a whole vector, and evaluated on their own.
    std::array<std::array<std::int32_t, kMaxLanes>, N> padded{};
    std::array<float, kMaxLanes> sums{};
    Points<N> rest{points.origin, {}};
    for (std::size_t axis = 0; axis < N; ++axis) {
        std::copy(points.offsets[axis].begin() + whole, points.offsets[axis].end(), padded[axis].begin());
        rest.offsets[axis] = padded[axis];
    }
    fillPoints(plan, rest, sums);
    std::copy_n(sums.begin(), out.size() - whole, out.begin() + whole);
}

/// Fills a tile as batches of whole rows, for noise that the grid kernels cannot evaluate.
template <std::size_t N>
void fillTileAsPoints(const Plan& plan, const Position<N>& origin, const GridTile<N>& tile) {
    const int width = tile.size[0];
    const int depth = tile.size[N - 1];
    const int rowsPerBatch = std::min(depth, static_cast<int>(kBatchSize) / width);

    // Every batch has the same offsets, from its own origin.
    alignas(64) std::array<std::array<std::int32_t, kBatchSize>, N> offsets{};
    alignas(64) std::array<float, kBatchSize> sums;
    for (int row = 0; row < rowsPerBatch; ++row) {
        for (int x = 0; x < width; ++x) offsets[0][row * width + x] = x * tile.step;
        std::fill_n(&offsets[N - 1][row * width], width, row * tile.step);
    }
    Batch<N, kBatchSize> batch{origin, {}, 0, std::uint64_t{kTileSize} * tile.step};
    for (std::size_t axis = 0; axis < N; ++axis) batch.offsets[axis] = offsets[axis].data();

    const std::int64_t blocksPerStep = tile.step / kSubsteps;
    for (int y = 0; y < (N == 3 ? tile.size[1] : 1); ++y) {
        if constexpr (N == 3) batch.origin[1] = origin[1] + y * blocksPerStep;
        for (int z = 0; z < depth; z += rowsPerBatch) {
            const int rows = std::min(rowsPerBatch, depth - z);
            batch.origin[N - 1] = origin[N - 1] + z * blocksPerStep;
            batch.count = (rows * width + kMaxLanes - 1) / kMaxLanes * kMaxLanes;
            float* out = tile.out + y * tile.planeStride + z * tile.rowStride;
            const bool inPlace =
                batch.count == rows * tile.rowStride && tile.rowStride == static_cast<std::size_t>(width);
            batch.evaluate(plan, inPlace ? out : sums.data());
            for (int row = 0; row < rows && !inPlace; ++row)
                std::copy_n(&sums[row * width], width, out + row * tile.rowStride);
        }
    }
}

template <std::size_t N>
void fillTile(const Plan& plan, const Position<N>& origin, const GridTile<N>& tile) {
    bool byCell = !plan.eroded && plan.warps.empty();
    std::array<OctaveFrame<N>, kMaxOctaves> frames;
    for (std::size_t i = 0; byCell && i < plan.octaves.size(); ++i) {
        byCell =
            frameOctave(plan.octaves[i], plan.shape.basis, origin, std::uint64_t{kTileSize} * tile.step, frames[i]);
    }
    const std::span<const OctaveFrame<N>> octaves(frames.data(), plan.octaves.size());
    const bool isSimplex = plan.shape.basis == Basis::Simplex;
    if (byCell && isSimplex && sumSimplexOnTile(octaves, plan.shape, plan.bias, tile)) return;
    if (!byCell || isSimplex) return fillTileAsPoints(plan, origin, tile);
    const auto kernel = isCellular(plan.shape.basis) ? cellular::sumOctavesOnTile<N> : sumOctavesOnTile<N>;
    kernel(octaves, plan.shape, plan.bias, tile);
}

template <std::size_t N>
void fillGrid(const Plan& plan, const Grid<N>& grid, std::span<float> out) {
    if (grid.step < 1 || *std::min_element(grid.size.begin(), grid.size.end()) < 0) {
        throw std::invalid_argument("a noise grid needs a positive step and no negative size");
    }
    const std::size_t rowStride = grid.size[0];
    const std::size_t planeStride = rowStride * grid.size[N - 1];
    const int planes = N == 3 ? grid.size[1] : 1;
    requireSize(planeStride * planes, out.size());

    const int edge = tileEdgeFor(grid.step);
    const auto step = static_cast<std::int32_t>(edge == 1 ? 0 : grid.step * kSubsteps);
    for (int y = 0; y < planes; y += edge) {
        for (int z = 0; z < grid.size[N - 1]; z += edge) {
            for (int x = 0; x < grid.size[0]; x += edge) {
                GridTile<N> tile{{}, step, &out[y * planeStride + z * rowStride + x], rowStride, planeStride};
                Position<N> origin;
                for (std::size_t axis = 0; axis < N; ++axis) {
                    const int first = axis == 0 ? x : axis == N - 1 ? z : y;
                    tile.size[axis] = std::min(edge, grid.size[axis] - first);
                    origin[axis] = grid.origin[axis] + first * grid.step;
                }
                fillTile(plan, origin, tile);
            }
        }
    }
}

}  // namespace

Noise::Noise(std::uint64_t seed, const NoiseSettings& settings, std::int64_t spacing)
    : plan_(std::make_shared<const Plan>(planNoise(seed, settings, spacing))) {}

template <std::size_t N>
float Noise::at(const Position<N>& position, const Offset<N>& offset) const {
    Batch<N, 1> batch{position, {}, 1, 0};
    for (std::size_t axis = 0; axis < N; ++axis) batch.offsets[axis] = &offset[axis];
    float value = 0.0F;
    batch.evaluate(*plan_, &value);
    return value;
}

template float Noise::at(const Position<1>&, const Offset<1>&) const;
template float Noise::at(const Position<2>&, const Offset<2>&) const;
template float Noise::at(const Position<3>&, const Offset<3>&) const;
template float Noise::at(const Position<4>&, const Offset<4>&) const;

void Noise::fill(const Grid<2>& grid, std::span<float> out) const {
    fillGrid(*plan_, grid, out);
}
void Noise::fill(const Grid<3>& grid, std::span<float> out) const {
    fillGrid(*plan_, grid, out);
}
void Noise::fill(const Points<2>& points, std::span<float> out) const {
    fillPoints(*plan_, points, out);
}
void Noise::fill(const Points<3>& points, std::span<float> out) const {
    fillPoints(*plan_, points, out);
}

}  // namespace yonder
