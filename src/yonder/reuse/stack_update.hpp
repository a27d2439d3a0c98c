#pragma once

#include "yonder/drawable/stack_builder.hpp"
#include "yonder/terrain/topography/dependency_digest.hpp"

// Making a stack again after an edit, with only the work that the edit calls for. world_transition.hpp says which go
// first.
namespace yonder {

/// What a stack was made from. It says nothing of which world that was, so no history can show through it.
struct StackInputs {
    Digest relief, blocks;      ///< Its StageHashes.
    DependencyDigest columns;   ///< For its own,
    DependencyDigest features;  ///< and for wherever its plants, villages and scraps of rock have looked.
    Digest works;               ///< What a country has done in both places.
    SurfaceMap::AllHeights heights{};
    std::shared_ptr<const SampleCache::Recording> tape;  ///< Of its columns. Dropping it costs only time.

    [[nodiscard]] std::size_t tapeBytes() const { return tape ? tape->capacity() : 0; }
};

struct StackUpdate {
    StackInputs provenance;
    std::optional<BuiltStack> stack;  ///< Nothing if the earlier one is still right,
    bool isRelit = false;             ///< or would be with `provenance.heights`.
};

/// `earlier` is of the same stack in any world, or null. Returns null if it gives up because of `cancelled`.
std::unique_ptr<StackUpdate> renewStack(const Terrain& terrain, StackKey key, Caves caves, const StackInputs* earlier,
                                        BuildOptions options, const std::atomic<bool>& cancelled);

}  // namespace yonder
