#include "yonder/engine/chunk_pieces.hpp"

#include <algorithm>

#include "yonder/terrain/biomes/foliage_tone.hpp"
#include "yonder/terrain/block_kinds.hpp"

namespace yonder {
namespace {

Piece pieceOfChunk(const Queries& queries, ChunkKey key, const Mesh& mesh, Winding winding,
                   PieceWriter::ShadingAt shadingAt) {
    PieceWriter writer(queries.terrain().blocks(), key.origin(), key.level, winding, std::move(shadingAt));
    writer.add(mesh.quads, {.voxelHeight = key.voxelSize()});
    return std::move(writer).finish();
}

/// Turns what stops a body into stone, and the rest into air. Looking each voxel up in the table would not vectorise.
void keepWhatStopsBodies(const BlockTable& table, std::span<Block> voxels) {
    for (const Block own : table.ownIds()) {
        if (!table[own].kinds.stopsBodies) std::replace(voxels.begin(), voxels.end(), own, Block::Air);
    }
    for (Block& block : voxels) block = stopsBodies(block) ? Block::Stone : Block::Air;
}

}  // namespace

Piece visiblePiece(const Queries& queries, ChunkKey key, MeshOptions options, Winding winding) {
    const auto survey = queries.survey(StackKey::of(key));
    return pieceOfChunk(queries, key, meshChunk(queries.chunk(key), options), winding,
                        [&](int x, int z) { return GroundShading{foliageTone(survey->columnAt(x, z))}; });
}

Piece collisionPiece(const Queries& queries, ChunkKey key, Winding winding) {
    Chunk chunk = queries.chunk(key);
    if (!chunk.uniform()) keepWhatStopsBodies(queries.terrain().blocks(), chunk.edit());
    return pieceOfChunk(queries, key, meshChunk(chunk, {.occlusion = false, .water = false}), winding,
                        [](int, int) { return GroundShading{}; });
}

}  // namespace yonder
