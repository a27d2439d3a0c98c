#include <cstring>

#include "yonder/c/pieces.hpp"
#include "yonder/c/world.hpp"
#include "yonder/engine/chunk_pieces.hpp"

using namespace yonder;

namespace {

static_assert(kChunkSize == YONDER_CHUNK_SIZE && kMaxLevel == 12, "yonder.h promises these");

ChunkKey keyOf(const YonderChunk& chunk) {
    const ChunkKey key{chunk.x, chunk.y, chunk.z, chunk.level};
    requireInWorld(key);
    return key;
}

/// Copies the piece and then its arrays into one allocation. The widest values come first, which keeps all aligned.
YonderPiece* copyForCaller(const Piece& piece) {
    const auto bytesOf = [](const auto&... arrays) { return (std::span(arrays).size_bytes() + ...); };
    void* const memory = c::allocateResult(
        sizeof(YonderPiece) + bytesOf(piece.positions, piece.normals, piece.indices, piece.colours, piece.blocks));
    auto* const result = new (memory) YonderPiece(c::viewOf(piece, 0));
    auto* next = reinterpret_cast<std::byte*>(result + 1);
    const auto append = [&]<class Value>(const std::vector<Value>& values) {
        if (!values.empty()) std::memcpy(next, values.data(), bytesOf(values));
        return reinterpret_cast<const Value*>(std::exchange(next, next + bytesOf(values)));
    };
    result->positions = append(piece.positions);
    result->normals = append(piece.normals);
    result->indices = append(piece.indices);
    result->colours = append(piece.colours);
    result->blocks = append(piece.blocks);
    return result;
}

}  // namespace

YonderStatus yonder_chunk_range(const YonderWorld* world, const YonderChunk* chunk, int64_t* lowest, int64_t* highest) {
    return c::guarded([&] {
        c::nonNull(chunk, "the chunk");
        c::nonNull(lowest, "lowest");
        c::nonNull(highest, "highest");
        const StackKey key = StackKey::of(keyOf({chunk->x, 0, chunk->z, chunk->level}));
        const auto survey = c::queriesOf(world)->survey(key);
        *lowest = survey->lowestChunk();
        *highest = survey->highestWithSea();
    });
}

YonderStatus yonder_piece(const YonderWorld* world, const YonderChunk* chunk, uint32_t options, YonderPiece** piece) {
    return c::guarded([&] {
        *c::nonNull(piece, "the place for the piece") = nullptr;
        const ChunkKey key = keyOf(*c::nonNull(chunk, "the chunk"));
        const auto queries = c::queriesOf(world);
        const Winding winding = c::windingOf(options);
        if ((options & YONDER_COLLISION) != 0) {
            c::requireOnly(options, YONDER_CLOCKWISE | YONDER_COLLISION, "a collision mesh");
            *piece = copyForCaller(collisionPiece(*queries, key, winding));
            return;
        }
        c::requireOnly(options, YONDER_CLOCKWISE | YONDER_OCCLUSION | YONDER_CAPS, "a piece");
        const MeshOptions wanted{.occlusion = (options & YONDER_OCCLUSION) != 0, .caps = (options & YONDER_CAPS) != 0};
        *piece = copyForCaller(visiblePiece(*queries, key, wanted, winding));
    });
}
