#include "yonder/engine/chunk_pieces.hpp"

#include "yonder/terrain/biomes/foliage_tone.hpp"
#include "yonder/terrain/block_kinds.hpp"

namespace yonder {
namespace {

Piece pieceOfChunk(ChunkKey key, const Mesh& mesh, Winding winding, PieceWriter::LieAt lieAt) {
    PieceWriter writer(key.origin(), key.level, winding, std::move(lieAt));
    writer.add(mesh.quads, {.voxelHeight = key.voxelSize()});
    return std::move(writer).finish();
}

}  // namespace

Piece visiblePiece(const Queries& queries, ChunkKey key, MeshOptions options, Winding winding) {
    const auto survey = queries.survey(StackKey::of(key));
    return pieceOfChunk(key, meshChunk(queries.chunk(key), options), winding,
                        [&](int x, int z) { return Lie{foliageTone(survey->columnAt(x, z))}; });
}

Piece collisionPiece(const Queries& queries, ChunkKey key, Winding winding) {
    Chunk chunk = queries.chunk(key);
    if (!chunk.uniform()) {
        for (Block& block : chunk.edit()) block = stopsBodies(block) ? Block::Stone : Block::Air;
    }
    return pieceOfChunk(key, meshChunk(chunk, {.occlusion = false, .water = false}), winding,
                        [](int, int) { return Lie{}; });
}

}  // namespace yonder
