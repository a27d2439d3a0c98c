#include "cli/bench/workloads.hpp"

#define STB_PERLIN_IMPLEMENTATION
#include <stb_perlin.h>

#include <algorithm>

#include "yonder/formula/evaluator.hpp"
#include "yonder/mesh/mesh.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/terrain/generator.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

constexpr int kJobSide = 64;
constexpr int kJobVolume = kJobSide * kJobSide * kJobSide;
constexpr NoiseSettings kJob{.octaves = 4, .wavelength = 64, .lacunarity = 2};

Workload stbBaseline() {
    return {"stb_samples_per_s", "stb_perlin 3D (the baseline)", kJobVolume,
            [out = std::vector<float>(kJobVolume)]() mutable {
                const auto cells = [](int blocks) { return static_cast<float>(blocks % kJobSide) / kJob.wavelength; };
                for (int i = 0; i < kJobVolume; ++i) {
                    out[i] = stb_perlin_fbm_noise3(cells(i), cells(i / kJobSide), cells(i / kJobSide / kJobSide),
                                                   kJob.lacunarity, kJob.persistence, kJob.octaves);
                }
            }};
}

/// Each run takes the next grid along X, so that no run repeats another.
template <std::size_t N>
Workload gridJob(const char* key, const char* label, Basis basis, float wavelength = kJob.wavelength) {
    NoiseSettings settings = kJob;
    settings.basis = basis;
    settings.wavelength = wavelength;
    Grid<N> grid;
    grid.size.fill(kJobSide);
    const int count = N == 3 ? kJobVolume : kJobSide * kJobSide;
    return {key, label, static_cast<double>(count),
            [noise = Noise(1, settings), grid, out = std::vector<float>(count)]() mutable {
                noise.fill(grid, out);
                grid.origin[0] += kJobSide;
            }};
}

Workload pointJob() {
    NoiseRng rng(1);
    std::array<std::vector<std::int32_t>, 3> offsets;
    for (auto& axis : offsets)
        std::generate_n(std::back_inserter(axis), kJobVolume, [&] { return rng.between(0, 4096 * kSubsteps); });
    return {"perlin3d_points_per_s", "Perlin 3D, arbitrary points", kJobVolume,
            [noise = Noise(1, kJob), offsets, out = std::vector<float>(kJobVolume)]() mutable {
                noise.fill(Points<3>{{}, {offsets[0], offsets[1], offsets[2]}}, out);
            }};
}

/// Ridged mountains, warped, and blended with hills.
Workload formulaJob() {
    constexpr std::string_view kText = R"(
        let peaks = perlin(500, octaves = 5, fractal = ridged,
                           dx = perlin(400, octaves = 2, seed = 1) * 80, dz = perlin(400, octaves = 2, seed = 2) * 80)
        let lowland = perlin(200, octaves = 4, seed = 3) * 0.2 - 0.3
        mix(lowland, peaks, smoothstep(-0.2, 0.3, perlin(2000, octaves = 2, seed = 4))) +
            perlin(24, octaves = 3, seed = 5) * 0.02)";
    const formula::Program program = tryFormula({}, "height", kText);
    return {"formula_samples_per_s", "A formula of 14 operations, 2D", kJobSide * kJobSide,
            [machine = formula::Evaluator(program.graph, program.result, 1), grid = Grid<2>{{}, {kJobSide, kJobSide}},
             out = std::vector<float>(kJobSide * kJobSide)]() mutable {
                machine.run(grid, {}, out);
                grid.origin[0] += kJobSide;
            }};
}

bool holdsSurface(const Chunk& chunk) {
    const auto voxels = chunk.voxels();
    return std::any_of(voxels.begin(), voxels.end(), isOpaque) && !std::all_of(voxels.begin(), voxels.end(), isOpaque);
}

struct SurfaceStack {
    StackKey key;
    std::vector<std::int64_t> heights;
};

}  // namespace

std::vector<Workload> noiseWorkloads() {
    return {stbBaseline(),
            gridJob<3>("perlin3d_samples_per_s", "Perlin 3D grid", Basis::Perlin),
            gridJob<3>("perlin3d_odd_samples_per_s", "Perlin 3D grid, wavelength 47.3", Basis::Perlin, 47.3F),
            gridJob<2>("perlin2d_samples_per_s", "Perlin 2D grid", Basis::Perlin),
            gridJob<3>("simplex3d_samples_per_s", "Simplex 3D grid", Basis::Simplex),
            gridJob<2>("simplex2d_samples_per_s", "Simplex 2D grid", Basis::Simplex),
            gridJob<3>("cellular3d_samples_per_s", "Cellular 3D grid", Basis::Cellular),
            gridJob<2>("cellular2d_samples_per_s", "Cellular 2D grid", Basis::Cellular),
            pointJob(),
            formulaJob()};
}

std::vector<Workload> terrainWorkloads(const std::shared_ptr<const Terrain>& terrain) {
    std::vector<SurfaceStack> stacks;
    const auto chunks = std::make_shared<std::vector<Chunk>>();
    for (int i = 0; i < 64; ++i) {
        const Survey survey = terrain->survey({(i % 8 - 4) * 200, (i / 8 - 4) * 200, 0});
        SurfaceStack& stack = stacks.emplace_back(SurfaceStack{survey.key, {}});
        for (std::int64_t y = survey.lowestChunk(); y <= survey.highestChunk(); ++y) {
            Chunk chunk;
            terrain->fill(survey, y, chunk);
            if (!holdsSurface(chunk)) continue;
            stack.heights.push_back(y);
            chunks->push_back(std::move(chunk));
        }
    }
    const double voxels = static_cast<double>(chunks->size()) * kChunkSize * kChunkSize * kChunkSize;
    const auto generate = [terrain, stacks, chunk = Chunk()]() mutable {
        for (const SurfaceStack& stack : stacks) {
            const Survey survey = terrain->survey(stack.key);
            for (const std::int64_t y : stack.heights) terrain->fill(survey, y, chunk);
        }
    };
    const auto mesh = [chunks](bool occlusion) {
        return [chunks, occlusion] {
            for (const Chunk& chunk : *chunks)
                static_cast<void>(meshChunk(chunk, {.occlusion = occlusion, .water = false}));
        };
    };
    return {{"voxels_per_s", "Generating surface chunks", voxels, generate},
            {"mesh_voxels_per_s", "Meshing them", voxels, mesh(true)},
            {"plain_mesh_voxels_per_s", "Meshing them, no occlusion", voxels, mesh(false)}};
}

WorldSettings withNoiseAsFormulas(WorldSettings settings) {
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.layer != nullptr && (settings.formulas.*group.formula).empty())
            settings.formulas.*group.formula = "noise";
    }
    return settings;
}

std::vector<Workload> libraryWorkloads(const WorldSettings& settings) {
    constexpr int kSide = 256, kFewAcross = 64, kSkyChunks = 64, kAboveAnyLand = 200;
    const Generator generator(settings);
    const auto sky = [generator] {
        for (int i = 0; i < kSkyChunks; ++i) static_cast<void>(generator.generate({0, kAboveAnyLand + i, 0, 0}));
    };
    return {{"heights_per_s", "Library: a grid of heights", kSide * kSide,
             [generator] {
                 static_cast<void>(generator.heights({{0, 0}, {kSide, kSide}}));
             }},
            {"overview_heights_per_s", "Library: heights 512 blocks apart", kFewAcross * kFewAcross,
             [settings] {
                 static_cast<void>(Generator(settings).heights({{0, 0}, {kFewAcross, kFewAcross}, 512}));
             }},
            {"sky_chunks_per_s", "Library: chunks of sky in a stack", kSkyChunks, sky}};
}

}  // namespace yonder
