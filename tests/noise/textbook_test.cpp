// Noise against a plain evaluation in doubles, with all corners hashed for every sample.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/expectations.hpp"
#include "yonder/noise/plan.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

/// The low 96 bits of a sum of products, in limbs of 32. Not every compiler has a 128-bit integer.
struct Wide {
    std::array<std::uint64_t, 3> limbs{};

    void add(std::int64_t a, std::int64_t b) {
        const auto limb = [](std::int64_t value, std::size_t i) {
            return static_cast<std::uint64_t>(value >> std::min<std::size_t>(32 * i, 63)) & UINT32_MAX;
        };
        for (std::size_t i = 0; i < 3; ++i) {
            std::uint64_t carry = 0;
            for (std::size_t j = 0; i + j < 3; ++j) {
                carry += limbs[i + j] + limb(a, i) * limb(b, j);
                limbs[i + j] = carry & UINT32_MAX;
                carry >>= 32;
            }
        }
    }
};

/// From one corner of a sheared cell to a point in it, with the shear undone.
template <std::size_t N>
std::array<double, N> fromSimplexCorner(std::array<double, N> offset, unsigned steps) {
    for (std::size_t axis = 0; axis < N; ++axis) offset[axis] -= steps >> axis & 1;
    const double unskew = std::accumulate(offset.begin(), offset.end(), 0.0) * kUnskew[N];
    for (double& along : offset) along -= unskew;
    return offset;
}

template <std::size_t N>
struct Textbook {
    Position<N> cell{};
    std::array<double, N> fraction{};
    std::uint64_t seed;

    Textbook(const Octave& octave, Basis basis, const Position<N>& position) : seed(octave.seed) {
        for (std::size_t axis = 0; axis < N; ++axis) {
            Wide place;
            place.add(position[axis], std::int64_t{kSubsteps} * octave.frequency);
            for (const std::int64_t along : position)
                place.add(along, std::int64_t{kSubsteps} * skewFrequency<N>(octave, basis));
            place.add(1, octave.phase[axis]);
            cell[axis] = static_cast<std::int64_t>(place.limbs[2] << 32 | place.limbs[1]);
            fraction[axis] = static_cast<double>(place.limbs[0]) * 0x1p-32;
        }
    }

    [[nodiscard]] Position<N> corner(unsigned steps) const {
        Position<N> moved = cell;
        for (std::size_t axis = 0; axis < N; ++axis) moved[axis] += steps >> axis & 1;
        return moved;
    }

    [[nodiscard]] double slopeTowards(unsigned steps, const std::array<double, N>& offset) const {
        const Position<N> point = corner(steps);
        std::uint32_t hash = detail::axisWord(seed, N - 1, point[N - 1]);
        for (std::size_t axis = N - 1; axis-- > 0;)
            hash = detail::chain(hash, detail::axisWord(seed, axis, point[axis]));
        double dot = 0;
        for (std::size_t axis = 0; axis < N; ++axis) dot += kGradients<N>[axis][hash >> 28] * 0x1p24 * offset[axis];
        return dot;
    }

    [[nodiscard]] double blended(Basis basis, Interpolation interpolation) const {
        double sum = 0;
        for (unsigned steps = 0; steps < 1U << N; ++steps) {
            double weight = 1;
            std::array<double, N> offset{};
            for (std::size_t axis = 0; axis < N; ++axis) {
                const double t = fraction[axis];
                const double fade = basis == Basis::White ? 0
                                    : interpolation == Interpolation::Linear
                                        ? t
                                        : 6 * std::pow(t, 5) - 15 * std::pow(t, 4) + 10 * std::pow(t, 3);
                weight *= (steps >> axis & 1) != 0 ? fade : 1 - fade;
                offset[axis] = t - (steps >> axis & 1);
            }
            sum += weight * (basis == Basis::Perlin ? slopeTowards(steps, offset)
                                                    : static_cast<std::int32_t>(worldHash<N>(seed, corner(steps))));
        }
        return sum;
    }

    /// Corners that are not of the sample's own simplex are too far away to count, so it need not be found.
    [[nodiscard]] double simplex() const {
        double sum = 0;
        for (unsigned steps = 0; steps < 1U << N; ++steps) {
            const std::array<double, N> offset = fromSimplexCorner(fraction, steps);
            const double falloff =
                kSimplexRadius2<N> - std::inner_product(offset.begin(), offset.end(), offset.begin(), 0.0);
            sum += std::pow(std::max(falloff, 0.0), 4) * slopeTowards(steps, offset);
        }
        return sum;
    }

    /// It looks at the cells up to `reach` away.
    [[nodiscard]] double cellular(Basis basis, int reach = 1) const {
        struct Site {
            std::array<double, N> offset;
            double square;
            std::uint32_t hash;
        };
        std::vector<Site> sites(static_cast<std::size_t>(std::pow(2 * reach + 1, N)));
        for (std::size_t i = 0; i < sites.size(); ++i) {
            Position<N> moved = cell;
            for (std::size_t axis = 0, rest = i; axis < N; ++axis, rest /= 2 * reach + 1)
                moved[axis] += static_cast<int>(rest % (2 * reach + 1)) - reach;
            Site& site = sites[i];
            site.hash = worldHash<N>(seed, moved);
            for (std::size_t axis = 0; axis < N; ++axis) {
                const double jitter = static_cast<std::int32_t>(site.hash << 32 / N * axis) * 0x1p-31 * 0.4;
                site.offset[axis] = static_cast<double>(moved[axis] - cell[axis]) + 0.5 + jitter - fraction[axis];
                site.square += site.offset[axis] * site.offset[axis];
            }
        }
        std::sort(sites.begin(), sites.end(), [](const Site& a, const Site& b) { return a.square < b.square; });
        if (basis == Basis::CellularValue) return static_cast<std::int32_t>(detail::finish(sites[0].hash)) * 0x1p-31;
        if (basis == Basis::Cellular) return std::min(std::sqrt(sites[0].square), 1.0) * 2 - 1;
        double wall = 0.5;
        for (const Site& other : std::span(sites).subspan(1)) {
            double apart = 0;
            for (std::size_t axis = 0; axis < N; ++axis)
                apart += std::pow(other.offset[axis] - sites[0].offset[axis], 2);
            wall = std::min(wall, (other.square - sites[0].square) / (2 * std::sqrt(apart)));
        }
        return wall * 4 - 1;
    }
};

template <std::size_t N>
double textbookNoise(std::uint64_t seed, const NoiseSettings& settings, const Position<N>& position) {
    double sum = 0, total = 0, amplitude = 1;
    for (const Octave& octave : planNoise(seed, settings, 1).octaves) {
        const Textbook<N> book(octave, settings.basis, position);
        double value =
            (settings.basis == Basis::Simplex ? book.simplex() : book.blended(settings.basis, settings.interpolation)) *
            basisScale<N>(settings.basis);
        if (settings.fractal == Fractal::Billow) value = 2 * std::abs(value) - 1;
        if (settings.fractal == Fractal::Ridged) value = 2 * (1 - std::abs(value)) - 1;
        sum += amplitude * value;
        total += amplitude;
        amplitude *= settings.persistence;
    }
    return sum / total;
}

template <std::size_t N>
void expectAgreement() {
    NoiseRng rng(N);
    for (int i = 0; i < 1500; ++i) {
        const NoiseSettings settings{static_cast<Basis>(i % 4),
                                     static_cast<Fractal>(i / 4 % 3),
                                     3,
                                     47.3F,
                                     2.1F,
                                     0.6F,
                                     0,
                                     static_cast<Interpolation>(i / 12 % 2)};
        Position<N> position;
        for (std::size_t axis = 0; axis < N; ++axis)
            position[axis] = (axis == 0 ? kPlaces[i / 24 % 3].x : kPlaces[i / 24 % 3].z) + rng.between(-500, 500);
        ASSERT_NEAR(Noise(i, settings).at<N>(position), textbookNoise<N>(i, settings, position), 2e-5)
            << N << "D, case " << i;
    }
}

TEST(Noise, AgreesWithATextbookEvaluation) {
    expectAgreement<1>();
    expectAgreement<2>();
    expectAgreement<3>();
    expectAgreement<4>();
}

/// The share of samples that would be off by over 0.01 if cells that are two away counted.
template <std::size_t N>
double compareCellular(Basis basis) {
    constexpr int kSamples = 3000;
    NoiseRng rng(N);
    int missed = 0;
    for (int i = 0; i < kSamples; ++i) {
        const NoiseSettings settings{.basis = basis, .octaves = 1, .wavelength = 47.3F};
        Position<N> position;
        for (std::int64_t& along : position) along = kPlaces[i % 3].x + rng.between(-500, 500);
        const Textbook<N> book(planNoise(i, settings, 1).octaves[0], basis, position);
        const float found = Noise(i, settings).at<N>(position);
        EXPECT_NEAR(found, book.cellular(basis), 5e-5) << N << "D, case " << i;
        missed += N < 4 && std::abs(found - book.cellular(basis, 2)) > 0.01 ? 1 : 0;
    }
    return missed / double{kSamples};
}

TEST(Noise, CellularAgreesWithASearchOfTheCellsAround) {
    for (const Basis basis : {Basis::Cellular, Basis::CellularEdge, Basis::CellularValue})
        EXPECT_LT(std::max({compareCellular<1>(basis), compareCellular<2>(basis), compareCellular<3>(basis),
                            compareCellular<4>(basis)}),
                  0.002);
}

/// The most that simplex noise could be at a point: every corner's gradient is the one that points most towards it.
template <std::size_t N>
double worstSimplex(std::array<double, N> fraction) {
    double sum = 0;
    for (unsigned steps = 0; steps < 1U << N; ++steps) {
        const std::array<double, N> offset = fromSimplexCorner(fraction, steps);
        const double length = std::inner_product(offset.begin(), offset.end(), offset.begin(), 0.0);
        sum += std::pow(std::max(kSimplexRadius2<N> - length, 0.0), 4) * std::sqrt(length);
    }
    return sum * basisScale<N>(Basis::Simplex) * 127 * 0x1p24;
}

template <std::size_t N>
void expectSimplexBound() {
    NoiseRng rng(N);
    std::array<double, N> best{};
    for (int i = 0; i < 60'000; ++i) {
        std::array<double, N> trial = best;
        for (double& along : trial)
            along = i < 20'000 ? rng.unit() : std::clamp(along + toSigned(rng()) * 0.01, 0.0, 1.0);
        if (worstSimplex(trial) > worstSimplex(best)) best = trial;
    }
    EXPECT_THAT(worstSimplex(best), testing::AllOf(testing::Gt(0.99), testing::Le(1))) << N << "D";
    for (std::size_t i = 0; i < 16; ++i) {
        int length = 0;
        for (const GradientRow& row : kGradients<N>) length += row[i] * row[i];
        EXPECT_LE(length, 127 * 127);
    }
}

TEST(Noise, SimplexScaleFitsItsWorstCase) {
    expectSimplexBound<1>();
    expectSimplexBound<2>();
    expectSimplexBound<3>();
    expectSimplexBound<4>();
}

}  // namespace
}  // namespace yonder
