#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// A job for one thread. `yonder bench` and the benchmarks in tests/bench time the same ones.
struct Workload {
    std::string key;  ///< Its key in the output of --json.
    std::string label;
    double items;  ///< Samples or voxels in one run.
    std::function<void()> run;
};

/// Workloads of noise. The first is the baseline, stb_perlin on a 3D grid, whose time reports call B.
std::vector<Workload> noiseWorkloads();

/// Generating and meshing the level-0 chunks that hold the world's surface, in stacks spread over 100 km.
std::vector<Workload> terrainWorkloads(const std::shared_ptr<const Terrain>& terrain);

/// The same world, with the formula `noise` on each layer that has none.
WorldSettings withNoiseAsFormulas(WorldSettings settings);

/// Workloads that use only the library's installed headers.
std::vector<Workload> libraryWorkloads(const WorldSettings& settings);

}  // namespace yonder
