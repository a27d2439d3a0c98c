#include "yonder/engine/piece_stream.hpp"

#include <cmath>

#include "yonder/error.hpp"

namespace yonder {
namespace {

// Unpacked, a quad is 18 times as large, so this keeps one update's changes to a few megabytes.
constexpr std::int64_t kPackedBytesAtOnce = 256 << 10;

Load limitsFor(std::size_t mostQuads) {
    Load limits = kDefaultLimits;
    limits.bytes = mostQuads * sizeof(Quad);
    limits.cachedSampleBytes = 0;  // Games seldom edit.
    return limits;
}

/// How far normals lean to the smooth land's. Lit face by face, a distant slope would look chequered.
float smoothnessAt(int level) {
    constexpr std::array kByLevel{0.0F, 0.4F, 0.7F, 0.85F};
    return kByLevel[std::min<std::size_t>(level, kByLevel.size() - 1)];
}

PieceWriter writerFor(const BuiltStack& stack, Winding winding) {
    const BlockPos corner{stack.key.origin().x, stack.bottomOf(stack.chunks.front()), stack.key.origin().z};
    return {stack.blocks, corner, stack.key.level, winding, [&stack](int x, int z) {
                const auto valueOf = [](std::uint8_t byte) { return static_cast<float>(byte - 128) / 127; };
                const SurfaceMap::Look look = stack.surface.looks[z / 2 * SurfaceMap::kSide + x / 2];
                const float east = valueOf(look.normalX), south = valueOf(look.normalZ);
                // This normal always points a little up, so that leaning towards it cannot cancel a wall's own normal.
                const float up = std::sqrt(std::max(1 - east * east - south * south, 0.01F));
                return GroundShading{valueOf(look.tone), {east, up, south}, smoothnessAt(stack.key.level)};
            }};
}

Placement placementOf(const BuiltStack& stack, const BuiltChunk& chunk) {
    return {stack.bottomOf(chunk) - stack.bottomOf(stack.chunks.front()), stack.voxelHeight};
}

/// A coarse voxel rounds a lake's level, which would leave a step in it wherever two levels meet.
Placement placementOfWater(const BuiltStack& stack, const BuiltChunk& chunk, Quad quad) {
    Placement placement = placementOf(stack, chunk);
    if (!stack.water || quad.face() != Face::PosY) return placement;
    const auto [x, y, z] = quad.voxel();
    const int across = x + 1, down = z + 1;  // The column's place in the survey, which has a border.
    const int texel = stack.water->levels[down / 2 * WaterMap::kSide + across / 2][down % 2 * 2 + across % 2];
    const std::int64_t level = texel >> WaterMap::kCoverBits;
    const std::int64_t rise = level - stack.bottomOf(chunk) - (y + 1) * stack.voxelHeight;
    if (level > 0 && std::abs(rise) < stack.voxelHeight) placement.bottom += rise;
    return placement;
}

Piece facesOf(const BuiltStack& stack, Winding winding) {
    PieceWriter writer = writerFor(stack, winding);
    for (const BuiltChunk& chunk : stack.chunks)
        writer.add(std::span(chunk.mesh.quads).first(chunk.mesh.groupStart[Mesh::kFirstCapGroup]),
                   placementOf(stack, chunk));
    for (const BuiltChunk& chunk : stack.chunks) {
        for (const Quad& quad : chunk.mesh.group(Mesh::kWaterGroup))
            writer.add({&quad, 1}, placementOfWater(stack, chunk, quad));
    }
    return std::move(writer).finish();
}

Piece wallsOf(const BuiltStack& stack, const DrawnStack& drawn, Winding winding) {
    constexpr std::int64_t kFooting = 8192;  // Further down than any neighbour's ground.
    PieceWriter writer = writerFor(stack, winding);
    for (std::size_t side = 0; side < kStackSides.size(); ++side) {
        const auto has = [side](std::uint8_t sides) { return (sides >> side & 1) != 0; };
        for (const BuiltChunk& chunk : stack.chunks) {
            Placement placement = placementOf(stack, chunk);
            if (has(drawn.pluggedSides)) writer.add(chunk.plugs[side], placement);
            if (&chunk == stack.chunks.data() && has(drawn.footedSides)) placement.footing = kFooting;
            if (has(drawn.cappedSides))
                writer.add(chunk.mesh.group(Mesh::kFirstCapGroup + static_cast<int>(kStackSides[side])), placement);
        }
    }
    return std::move(writer).finish();
}

}  // namespace

std::unique_ptr<Resident> PieceStream::Store::upload(BuiltStack stack) {
    auto kept = std::make_unique<Kept>();
    kept->stack = std::move(stack);
    kept->number = ++uploads_;
    return kept;
}

PieceStream::PieceStream(int workers, Winding winding, std::size_t mostQuads)
    : winding_(winding), chunks_(store_, {.forEngine = true}, workers, limitsFor(mostQuads)) {}

PieceChanges PieceStream::update(const std::shared_ptr<const Terrain>& terrain, const StreamView& view) {
    if (terrain != terrain_) chunks_.setTerrain(terrain_ = terrain);
    chunks_.update(view, kPackedBytesAtOnce);
    const StreamStatus& status = chunks_.status();
    if (!status.failure.empty()) throw EnvironmentError(status.failure);
    PieceChanges changes;
    changes.missing = status.settled ? 0 : std::max<std::size_t>(status.missing, 1);
    if (status.revision != revision_) compareWithDrawn(changes);
    revision_ = status.revision;
    return changes;
}

void PieceStream::compareWithDrawn(PieceChanges& changes) {
    std::map<Part, std::optional<PieceId>> wanted;
    const auto want = [&](Part part, const auto& make) {
        std::optional<PieceId>& id = wanted[part];
        if (const auto known = given_.find(part); known != given_.end()) {
            id = known->second;
        } else if (Piece piece = make(); piece.quadCount() > 0) {
            id = changes.added.emplace_back(PieceId{++lastId_}, std::move(piece)).first;
        }
    };
    for (const DrawnStack& drawn : chunks_.drawn()) {
        const auto& kept = static_cast<const Store::Kept&>(*drawn.resident);
        want({kept.number, 0, 0, 0}, [&] { return facesOf(kept.stack, winding_); });
        if ((drawn.cappedSides | drawn.pluggedSides) == 0) continue;
        want({kept.number, drawn.cappedSides, drawn.footedSides, drawn.pluggedSides},
             [&] { return wallsOf(kept.stack, drawn, winding_); });
    }
    for (const auto& [part, id] : given_) {
        if (id && !wanted.contains(part)) changes.dropped.push_back(*id);
    }
    given_ = std::move(wanted);
}

}  // namespace yonder
