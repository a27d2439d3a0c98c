#include <cstring>

#include "yonder/c/pieces.hpp"
#include "yonder/c/world.hpp"
#include "yonder/engine/chunk_pieces.hpp"
#include "yonder/mesh/triangles.hpp"

using namespace yonder;

namespace {

static_assert(kChunkSize == YONDER_CHUNK_SIZE && kMaxLevel == 12, "yonder.h promises these");

ChunkKey keyOf(const YonderChunk& chunk) {
    const ChunkKey key{chunk.x, chunk.y, chunk.z, chunk.level};
    requireInWorld(key);
    return key;
}

void writeQuad(Quad quad, std::size_t index, float voxelSize, const YonderMesh& mesh) {
    const std::array<Quad::Corner, 4> corners = quad.corners();
    const std::array<float, 3> normal = normalOf(quad);
    for (std::size_t corner = 0; corner < 4; ++corner) {
        const std::size_t vertex = 4 * index + corner;
        for (std::size_t axis = 0; axis < 3 && mesh.positions != nullptr; ++axis)
            mesh.positions[3 * vertex + axis] = static_cast<float>(corners[corner].position[axis]) * voxelSize;
        if (mesh.normals != nullptr) std::copy(normal.begin(), normal.end(), mesh.normals + 3 * vertex);
        if (mesh.blocks != nullptr) mesh.blocks[vertex] = static_cast<std::uint8_t>(quad.block());
    }
    for (std::size_t i = 0; i < kTriangleCorners.size() && mesh.indices != nullptr; ++i)
        mesh.indices[6 * index + i] = static_cast<std::uint32_t>(4 * index) + kTriangleCorners[i];
}

/// The piece and then its arrays, the widest values first, in one allocation.
YonderPiece* handOver(const Piece& piece) {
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

YonderStatus yonder_mesh(const YonderWorld* world, const YonderChunk* chunk, YonderMesh* mesh) {
    return c::guarded([&] {
        c::given(mesh, "the mesh")->quads = 0;
        mesh->solid_quads = 0;
        const ChunkKey key = keyOf(*c::given(chunk, "the chunk"));
        const auto queries = c::queriesOf(world);
        auto made = world->unsent.peek(key);
        if (!made || made->world.lock() != queries) {
            made = std::make_shared<YonderWorld::Unsent>(
                YonderWorld::Unsent{queries, meshChunk(queries->chunk(key), {.occlusion = false})});
        }
        const Mesh& ours = made->mesh;
        mesh->quads = ours.quads.size();
        mesh->solid_quads = ours.groupStart[Mesh::kWaterGroup];
        if (mesh->quads > mesh->quad_capacity) world->unsent.keep(key, made);
        c::requireRoom(mesh->quads, mesh->quad_capacity, "quads");
        for (std::size_t i = 0; i < ours.quads.size(); ++i)
            writeQuad(ours.quads[i], i, static_cast<float>(key.voxelSize()), *mesh);
    });
}

YonderStatus yonder_chunk_range(const YonderWorld* world, const YonderChunk* chunk, int64_t* lowest, int64_t* highest) {
    return c::guarded([&] {
        c::given(chunk, "the chunk");
        c::given(lowest, "lowest");
        c::given(highest, "highest");
        const StackKey key = StackKey::of(keyOf({chunk->x, 0, chunk->z, chunk->level}));
        const auto survey = c::queriesOf(world)->survey(key);
        *lowest = survey->lowestChunk();
        *highest = survey->highestWithSea();
    });
}

YonderStatus yonder_piece(const YonderWorld* world, const YonderChunk* chunk, uint32_t options, YonderPiece** piece) {
    return c::guarded([&] {
        *c::given(piece, "the place for the piece") = nullptr;
        const ChunkKey key = keyOf(*c::given(chunk, "the chunk"));
        const auto queries = c::queriesOf(world);
        const Winding winding = c::windingOf(options);
        if ((options & YONDER_COLLISION) != 0) {
            c::requireOnly(options, YONDER_CLOCKWISE | YONDER_COLLISION, "a collision mesh");
            *piece = handOver(collisionPiece(*queries, key, winding));
            return;
        }
        c::requireOnly(options, YONDER_CLOCKWISE | YONDER_OCCLUSION | YONDER_CAPS, "a piece");
        const MeshOptions wanted{.occlusion = (options & YONDER_OCCLUSION) != 0, .caps = (options & YONDER_CAPS) != 0};
        *piece = handOver(visiblePiece(*queries, key, wanted, winding));
    });
}
