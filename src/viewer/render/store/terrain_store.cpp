#include "viewer/render/store/terrain_store.hpp"

#include <algorithm>

namespace yonder {
namespace {

constexpr int kFootingVoxelHeight = 128;  // Times kChunkSize, this is more than the relief of any world.

}  // namespace

TerrainStore::Stack::~Stack() {
    store.tiles_.release(tile, 1);
    for (const StoredChunk& chunk : chunks) {
        store.slots_.release(chunk.slot, 1);
        store.arenas_[chunk.arena].release(chunk.groupStart.front(),
                                           chunk.groupStart.back() - chunk.groupStart.front());
    }
}

StoredChunk TerrainStore::place(const BuiltChunk& built, const ChunkSlot& slot) {
    StoredChunk chunk{slot.origin.y, slot.origin.y + kChunkSize * slot.voxelHeight, 0, slots_.allocate(1).value()};
    // OpenGL 3.3 does not tell a shader which part of a multi-draw it is in, so each quad names its own chunk.
    const auto stage = [&, tag = std::uint64_t{chunk.slot} << Quad::kUsedBits](const auto& quads) {
        staging_.resize(staging_.size() + quads.size());
        std::transform(quads.begin(), quads.end(), staging_.end() - std::ssize(quads),
                       [tag](auto quad) { return quad.bits() | tag; });
    };
    staging_.clear();
    stage(built.mesh.quads);
    auto nextStart = std::copy(built.mesh.groupStart.begin(), built.mesh.groupStart.end(), chunk.groupStart.begin());
    for (const std::vector<Quad>& side : built.plugs) {
        stage(side);
        *nextStart++ = static_cast<std::uint32_t>(staging_.size());
    }
    stage(built.sprigs);
    *nextStart = static_cast<std::uint32_t>(staging_.size());

    std::optional<std::uint32_t> first;
    for (;; ++chunk.arena) {
        if (chunk.arena == arenas_.size()) arenas_.emplace_back(memory_.addArena());
        first = arenas_[chunk.arena].allocate(chunk.groupStart.back());
        if (first) break;
    }
    for (std::uint32_t& start : chunk.groupStart) start += *first;
    memory_.writeQuads(chunk.arena, *first, staging_);
    memory_.writeSlot(chunk.slot, slot);
    return chunk;
}

std::unique_ptr<Resident> TerrainStore::upload(BuiltStack stack) {
    if (stack.epoch > epoch_) restartSerials();
    epoch_ = std::max(epoch_, stack.epoch);
    auto stored = std::make_unique<Stack>(*this);
    stored->lowestOpen = stack.lowestOpen;
    stored->highestFace = stack.highestFace;
    stored->pool = stack.pool;
    stored->occluders = stack.occluders;
    stored->lamps = findLamps(stack);
    stored->falls = std::move(stack.falls);
    stored->caves = stack.caves;
    stored->identity = ++uploads_;
    memory_.writeSurface(stored->tile, stack.surface);
    if (stack.water) memory_.writeWater(stored->tile, *stack.water);

    const ColumnPos origin = stack.key.origin();
    ChunkSlot slot{{origin.x, stack.bottomOf(stack.chunks.front()) - kChunkSize * kFootingVoxelHeight, origin.z},
                   static_cast<std::int32_t>(stack.key.voxelSize()),
                   kFootingVoxelHeight,
                   static_cast<std::int32_t>(stored->tile) + (stack.water ? ChunkSlot::kHasWater : 0),
                   0,
                   ++serials_.newest};
    static const BuiltChunk footing{0, 0, meshChunk(Chunk(Block::Stone), {.caps = true})};
    stored->chunks.push_back(place(footing, slot));

    slot.voxelHeight = static_cast<std::int32_t>(stack.voxelHeight);
    for (const BuiltChunk& chunk : stack.chunks) {
        const ChunkKey key = stack.key.chunk(chunk.y);
        slot.origin.y = static_cast<std::int32_t>(stack.bottomOf(chunk));
        slot.verdict = static_cast<std::int32_t>(ledger_.record(stack.epoch, key, chunk.fingerprint, stack.caves));
        stored->fingerprints.emplace_back(key, chunk.fingerprint);
        if (chunk.quadCount() > 0) stored->chunks.push_back(place(chunk, slot));
    }
    return stored;
}

void TerrainStore::carryOver(Resident& resident, std::uint64_t epoch, const SurfaceMap::AllHeights* heights) {
    const auto& stack = static_cast<const Stack&>(resident);
    if (heights != nullptr) memory_.writeHeights(stack.tile, *heights);
    // The kept chunks go into the ledger, so that a later visit checks them against what the new world makes.
    for (const auto& [key, fingerprint] : stack.fingerprints) ledger_.record(epoch, key, fingerprint, stack.caves);
}

}  // namespace yonder
