#pragma once

#include "yonder/drawable/stack_builder.hpp"
#include "yonder/terrain/topography/dependency_digest.hpp"

// The way in to this folder: how a stack is brought up to date after an edit, with only the work that the edit calls
// for.
//
// Each stack keeps its StackInputs, which are digests of everything that it was made from. When a slider moves or a
// stroke is drawn, a worker calls `updateStack`, which compares those digests with the new world. There are three
// outcomes:
//
//   1. Nothing that the stack depends on has changed, so it keeps its meshes.
//   2. The relief under it is the same, but something else differs, such as the trees or the roads. The stack
//      replays its cached samples in place of the slow steps of the survey, and then is filled and meshed again.
//   3. A parameter of the relief differs, or a stroke has changed the land that the stack read. It is made from
//      scratch, as it also is in case 2 if its cached samples were dropped to save memory.
//
// Each outcome gives exactly the stack that a fresh start would give. world_transition.hpp decides whether stacks can
// be replaced one at a time, and which go first.
namespace yonder {

/// What a stack was made from. It holds no reference to the world that made it, so the result of an update cannot
/// depend on the order of earlier edits.
struct StackInputs {
    Digest relief, blocks;      ///< The world's StageHashes; `blocks` is the one for the stack's level.
    DependencyDigest columns;   ///< The land that was read to make the stack's columns.
    DependencyDigest features;  ///< The land that was read for its plants, villages and loose scraps of rock.
    Digest works;  ///< The roads, buildings and fields in the stack and wherever its features read the land.
    SurfaceMap::AllHeights heights{};
    /// The results of the slow steps that made its columns, or null. Dropping them costs only time.
    std::shared_ptr<const SampleCache::Buffer> cachedSamples;

    [[nodiscard]] std::size_t cachedSampleBytes() const { return cachedSamples ? cachedSamples->capacity() : 0; }
};

struct StackUpdate {
    StackInputs inputs;
    std::optional<BuiltStack> stack;  ///< Empty if the earlier stack's meshes are still right.
    /// The meshes are kept, but the heights that light them must be replaced with `inputs.heights`.
    bool hasNewHeights = false;
};

/// Brings one stack up to date with `terrain`. `earlier` holds the inputs of the same stack in any world, or is null if
/// there is nothing to reuse. Returns null if it gives up because `cancelled` was set.
std::unique_ptr<StackUpdate> updateStack(const Terrain& terrain, StackKey key, Caves caves, const StackInputs* earlier,
                                         BuildOptions options, const std::atomic<bool>& cancelled);

}  // namespace yonder
