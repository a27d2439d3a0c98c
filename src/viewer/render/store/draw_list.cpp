#include "viewer/render/store/draw_list.hpp"

#include <algorithm>

#include "viewer/gl/uploader.hpp"
#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/store/frustum.hpp"

namespace yonder {
namespace {

bool isWanted(const Culling& culling, int face, glm::vec3 low, glm::vec3 high) {
    const int axis = face / 2;
    const bool positive = face % 2 == 1;
    if (culling.awayFrom) return ((*culling.awayFrom)[axis] < 0) == positive;
    return positive ? low[axis] < 0 : high[axis] > 0;
}

}  // namespace

DrawList::Batch& DrawList::batchFor(std::size_t arena) {
    const std::size_t firstToJoin = order_ == DrawOrder::Fixed && used_ > 0 ? used_ - 1 : 0;
    for (std::size_t i = firstToJoin; i < used_; ++i) {
        if (batches_[i].arena == arena) return batches_[i];
    }
    if (used_ == batches_.size()) batches_.emplace_back();
    Batch& batch = batches_[used_++];
    batch.arena = arena;
    batch.indexCounts.clear();
    batch.indexOffsets.clear();
    return batch;
}

void DrawList::add(const StoredChunk& chunk, int group) {
    const std::uint32_t first = chunk.groupStart[group], end = chunk.groupStart[group + 1];
    if (first == end) return;
    Batch& batch = batchFor(chunk.arena);
    if (batch.indexCounts.empty() || batch.end != first) {
        batch.indexCounts.push_back(0);
        batch.indexOffsets.push_back(gl::bufferOffset(std::size_t{first} * kIndicesPerQuad * sizeof(std::uint32_t)));
    }
    batch.indexCounts.back() += static_cast<std::int32_t>(end - first) * kIndicesPerQuad;
    batch.end = end;
    quads_ += end - first;
}

std::size_t DrawList::build(std::span<const DrawnStack> stacks, const Culling& culling, std::size_t enough) {
    quads_ = used_ = 0;
    const Frustum frustum(culling.toClip, culling.awayFrom.has_value());
    std::size_t taken = 0;
    for (; taken < stacks.size() && quads_ < enough; ++taken) {
        const DrawnStack& drawn = stacks[taken];
        const TerrainStore::Stack& stack = TerrainStore::stackOf(drawn);
        const glm::vec3 origin = inFloats(culling.eye.to(drawn.key.corner()));
        const auto edge = static_cast<float>(drawn.key.edge());
        for (const StoredChunk& chunk : stack.chunks) {
            const std::uint8_t sides = &chunk == stack.chunks.data() ? drawn.footedSides : drawn.cappedSides;
            const std::int64_t top = std::min(chunk.top, stack.highestFace);
            const glm::vec3 low =
                origin + glm::vec3(0, sides != 0 ? chunk.bottom : std::max(chunk.bottom, stack.lowestOpen), 0);
            const glm::vec3 high = origin + glm::vec3(edge, top, edge);
            if (low.y > high.y || top < drawn.hiddenBelow || (culling.above && top <= *culling.above) ||
                !frustum.touches(low, high))
                continue;
            for (int face = 0; face < kFaceCount; ++face) {
                if (isWanted(culling, face, low, high)) add(chunk, face);
            }
            for (std::size_t side = 0; side < kStackSides.size(); ++side) {
                const auto face = static_cast<int>(kStackSides[side]);
                // A cap lies on the stack's side, so it is seen only from beyond that side.
                if ((sides >> side & 1) != 0 && isWanted(culling, face, high, low))
                    add(chunk, Mesh::kFirstCapGroup + face);
                if ((drawn.pluggedSides >> side & 1) != 0)
                    add(chunk, StoredChunk::kFirstPlugGroup + static_cast<int>(side));
            }
        }
    }
    return taken;
}

void DrawList::buildSprigs(std::span<const DrawnStack> stacks, const Culling& culling, float sight) {
    constexpr float kOverhang = 2;
    quads_ = used_ = 0;
    const Frustum frustum(culling.toClip, false);
    for (const DrawnStack& drawn : stacks) {
        if (drawn.caves != Caves::All) continue;
        const glm::vec3 origin = inFloats(culling.eye.to(drawn.key.corner()));
        const TerrainStore::Stack& stack = TerrainStore::stackOf(drawn);
        for (const StoredChunk& chunk : stack.chunks) {
            const glm::vec3 low = origin + glm::vec3(0, chunk.bottom, 0) - kOverhang;
            const glm::vec3 high =
                origin + glm::vec3(kChunkSize, std::min(chunk.top, stack.highestFace), kChunkSize) + kOverhang;
            if (glm::length(glm::max(glm::max(low, -high), 0.0F)) < sight && frustum.touches(low, high))
                add(chunk, StoredChunk::kSprigGroup);
        }
    }
}

}  // namespace yonder
