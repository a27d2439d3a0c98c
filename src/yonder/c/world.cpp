#include "yonder/io/world.hpp"

#include <fmt/format.h>

#include <mutex>

#include "yonder/base/parallel.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/c/boundary.hpp"
#include "yonder/io/seed_text.hpp"
#include "yonder/mesh/triangles.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

using namespace yonder;

/// An edit swaps in a new world, so a call that holds the old one needs no lock.
struct YonderWorld {
public:
    explicit YonderWorld(WorldSettings settings) : queries_(std::make_shared<const Queries>(std::move(settings))) {}

    [[nodiscard]] std::shared_ptr<const Queries> now() const {
        const std::lock_guard lock(mutex_);
        return queries_;
    }

    void set(std::string_view key, std::string_view value) {
        const std::lock_guard lock(mutex_);
        WorldSettings settings = queries_->terrain().settings();
        if (isSeedKey(key)) {
            settings.seed = parseWrittenSeed(value);
        } else {
            setParameter(settings, key, value);
        }
        queries_ = std::make_shared<const Queries>(std::move(settings));
    }

private:
    mutable std::mutex mutex_;
    std::shared_ptr<const Queries> queries_;
};

namespace {

static_assert(kChunkSize == YONDER_CHUNK_SIZE && kMaxLevel == 12, "yonder.h promises these");

template <class Load>
YonderStatus openWith(YonderWorld** world, Load load) {
    return c::guarded([&] {
        *c::given(world, "the place for the world") = nullptr;
        *world = new YonderWorld(load());
    });
}

std::shared_ptr<const Queries> queriesOf(const YonderWorld* world) {
    return c::given(world, "the world")->now();
}

int threadsFor(std::int32_t wanted) {
    if (wanted < 0 || wanted > 256) throw InputError(fmt::format("threads is {}; it must be 0 to 256", wanted));
    return wanted == 0 ? hardwareThreads() : wanted;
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

}  // namespace

YonderStatus yonder_open(const char* presetOrPath, YonderWorld** world) {
    return openWith(world, [&] { return loadWorld(pathFromText(c::given(presetOrPath, "the name"))); });
}

YonderStatus yonder_parse(const char* text, YonderWorld** world) {
    return openWith(world, [&] { return parseWorld(c::given(text, "the text")); });
}

void yonder_close(YonderWorld* world) {
    delete world;
}

YonderStatus yonder_set(YonderWorld* world, const char* key, const char* value) {
    return c::guarded(
        [&] { c::given(world, "the world")->set(c::given(key, "the key"), c::given(value, "the value")); });
}

YonderStatus yonder_heights(const YonderWorld* world, const YonderGrid* grid, int32_t threads, float* ground,
                            float* water, size_t capacity) {
    return c::guarded([&] {
        const auto queries = queriesOf(world);
        const Grid<2> places = c::gridOf(grid);
        const int crew = threadsFor(threads);
        const auto count = static_cast<std::size_t>(c::samplesIn(places));
        c::requireRoom(count, capacity);
        queries->heights(places, crew, {ground, ground == nullptr ? 0 : count}, {water, water == nullptr ? 0 : count});
    });
}

YonderStatus yonder_biomes(const YonderWorld* world, const YonderGrid* grid, int32_t threads, uint8_t* biomes,
                           size_t capacity) {
    return c::guarded([&] {
        const auto queries = queriesOf(world);
        const Grid<2> places = c::gridOf(grid);
        const int crew = threadsFor(threads);
        queries->biomes(places, crew, c::bufferOf(reinterpret_cast<Biome*>(biomes), c::samplesIn(places), capacity));
    });
}

YonderStatus yonder_blocks(const YonderWorld* world, const YonderBox* box, int32_t threads, uint8_t* blocks,
                           size_t capacity) {
    return c::guarded([&] {
        const auto queries = queriesOf(world);
        const Region region = c::regionOf(box);
        const int crew = threadsFor(threads);
        readBlocks(queries->terrain(), region, crew,
                   c::bufferOf(reinterpret_cast<Block*>(blocks), region.volume(), capacity));
    });
}

// These names are views of whole literals, so they end in a zero.
const char* yonder_block_name(int32_t id) {
    return id >= 0 && id < kBlockCount ? blockName(static_cast<Block>(id)).data() : nullptr;
}

const char* yonder_biome_name(int32_t id) {
    return id >= 0 && id < std::ssize(kBiomeNames) ? kBiomeNames[id].data() : nullptr;
}

YonderStatus yonder_mesh(const YonderWorld* world, const YonderChunk* chunk, YonderMesh* mesh) {
    return c::guarded([&] {
        c::given(mesh, "the mesh")->quads = 0;
        mesh->solid_quads = 0;
        c::given(chunk, "the chunk");
        const ChunkKey key{chunk->x, chunk->y, chunk->z, chunk->level};
        requireInWorld(key);
        const Mesh ours = meshChunk(queriesOf(world)->chunk(key), {.occlusion = false});
        mesh->quads = ours.quads.size();
        mesh->solid_quads = ours.groupStart[Mesh::kWaterGroup];
        c::requireRoom(mesh->quads, mesh->quad_capacity, "quads");
        for (std::size_t i = 0; i < ours.quads.size(); ++i)
            writeQuad(ours.quads[i], i, static_cast<float>(key.voxelSize()), *mesh);
    });
}
