#include "yonder/noise/noise.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

#include "support/expectations.hpp"
#include "support/properties.hpp"
#include "yonder/noise/names.hpp"
#include "yonder/noise/simd.hpp"

namespace yonder {
namespace {

constexpr int kBases = kBasisNames.size();

/// One grid through every path, against `at`.
template <std::size_t N>
bool allPathsAgree(const Noise& noise, const Grid<N>& grid) {
    const int count = std::accumulate(grid.size.begin(), grid.size.end(), 1, std::multiplies());
    std::array<std::vector<std::int32_t>, N> offsets;
    std::vector<float> expected(count);
    for (int i = 0; i < count; ++i) {
        const std::array steps{i % grid.size[0], i / grid.size[0] / grid.size[N - 1],
                               i / grid.size[0] % grid.size[N - 1]};
        Position<N> place = grid.origin;
        for (std::size_t axis = 0; axis < N; ++axis) {
            const std::int64_t blocks = steps[axis == N - 1 ? 2 : axis] * grid.step;
            place[axis] += blocks;
            offsets[axis].push_back(static_cast<std::int32_t>(blocks * kSubsteps));
        }
        expected[i] = noise.at<N>(place);
        if (!(std::abs(expected[i]) <= 1)) return false;
    }
    Points<N> points{grid.origin, {}};
    std::copy(offsets.begin(), offsets.end(), points.offsets.begin());
    const auto fillsTheSameBits = [&](const auto& places) {
        std::vector<float> found(count, NAN);
        noise.fill(places, found);
        return std::memcmp(expected.data(), found.data(), count * sizeof(float)) == 0;
    };
    return std::all_of(availableSimdTargets().begin(), availableSimdTargets().end(), [&](SimdTarget target) {
        const ScopedSimdTarget scope(target);
        return fillsTheSameBits(grid) && fillsTheSameBits(points);
    });
}

TEST(Noise, GridBatchAndPointGiveTheSameBitsOnEveryTarget) {
    for (int kind = 0; kind < 8 * kBases; ++kind) {
        const Noise noise(kind, {static_cast<Basis>(kind % kBases), static_cast<Fractal>(kind / kBases % 4), 4, 47.3F,
                                 2, 0.5F, kind < 4 * kBases ? 0.0F : 30.0F});
        for (const ColumnPos place : kPlaces) {
            EXPECT_TRUE(allPathsAgree<2>(noise, {{place.x - 40, place.z - 3}, {91, 7}})) << kind;
            EXPECT_TRUE(allPathsAgree<3>(noise, {{place.x - 9, -4, place.z - 3}, {19, 5, 6}, 7})) << kind;
        }
    }
}

TEST(Noise, AgreesAcrossTheEdgeOfA32BitCellNumber) {
    for (const Fractal fractal : {Fractal::Fbm, Fractal::Eroded}) {
        const Noise noise(3, {.fractal = fractal, .octaves = 3, .wavelength = 4});
        EXPECT_TRUE(allPathsAgree<2>(noise, {{(std::int64_t{1} << 31) - 20, -(std::int64_t{1} << 33) - 5}, {40, 10}}));
    }
}

TEST(Noise, AnySettingsGiveBoundedNoiseOnEveryPath) {
    EXPECT_TRUE(holdsForAll(200, [](NoiseRng& rng) {
        const Noise noise(rng(), randomSettings(rng, 1).height.layer.noise, std::int64_t{1} << rng.between(0, 12));
        const std::int64_t corner = static_cast<std::int64_t>(deriveSeed(rng(), 0)) >> rng.between(1, 60);
        const std::int64_t step = rng.between(1, 1 << rng.between(0, 16));
        return allPathsAgree<2>(noise, {{corner, -corner}, {21, 5}, step}) &&
               allPathsAgree<3>(noise, {{corner, 5, corner}, {17, 2, 3}, step});
    }));
}

TEST(Noise, UsesMostOfItsRangeAndIsSmoothAtAnyDistance) {
    for (const ColumnPos place : kPlaces) {
        for (const Basis basis : {Basis::Value, Basis::Perlin, Basis::Simplex, Basis::Cellular, Basis::CellularEdge}) {
            std::vector<float> line(200'000);
            Noise(1, {.basis = basis, .octaves = 1, .wavelength = 100})
                .fill(Grid<2>{{place.x - 100'000, place.z}, {200'000, 1}}, line);
            EXPECT_GT(*std::max_element(line.begin(), line.end()), 0.55);
            EXPECT_LT(*std::min_element(line.begin(), line.end()), -0.55);
            EXPECT_EQ(
                std::adjacent_find(line.begin(), line.end(), [](float a, float b) { return std::abs(a - b) > 0.08F; }),
                line.end());
        }
    }
}

TEST(Noise, OctavesTooFineForTheSpacingFadeToTheirMean) {
    for (int kind = 0; kind < 3 * kBases; ++kind) {
        const NoiseSettings settings{static_cast<Basis>(kind % kBases), static_cast<Fractal>(kind / kBases), 3, 16};
        std::vector<float> samples(200 * 200);
        Noise(1, settings).fill(Grid<2>{{}, {200, 200}, 37}, samples);
        const Noise faded(1, settings, 64);
        EXPECT_EQ(faded.at<2>({0, 0}), faded.at<2>({64, 640}));
        EXPECT_NEAR(faded.at<2>({0, 0}), std::accumulate(samples.begin(), samples.end(), 0.0) / 40'000, 0.02) << kind;
    }
}

TEST(Noise, RefusesSettingsOutOfRange) {
    EXPECT_EQ(refusal([] { return Noise(1, {.octaves = 0}); }), "octaves is 0; it must be 1 to 16");
    EXPECT_THAT(refusal([] { return Noise(1, {.wavelength = std::nanf("")}); }), HasSubstr("wavelength is nan"));
    std::vector<float> tooFew(3);
    EXPECT_THROW(Noise(1, {}).fill(Grid<2>{{}, {2, 2}}, tooFew), std::invalid_argument);
}

}  // namespace
}  // namespace yonder
