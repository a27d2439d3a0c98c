#include "yonder/exports/region_mesh.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/error.hpp"
#include "yonder/terrain/biomes/foliage_tone.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

void clearOutside(const Region& region, ChunkKey key, Chunk& chunk) {
    const auto inside = [&](std::int64_t origin, std::int64_t first, std::int64_t last) {
        const auto voxel = [&](std::int64_t block) {
            return static_cast<int>(std::clamp<std::int64_t>((block - origin) >> key.level, -2, Chunk::kPadded));
        };
        return IndexRange{voxel(first), voxel(last) + 1};
    };
    const IndexRange xs = inside(key.origin().x, region.min.x, region.last().x);
    const IndexRange ys = inside(key.origin().y, region.min.y, region.last().y);
    const IndexRange zs = inside(key.origin().z, region.min.z, region.last().z);
    const std::span<Block> voxels = chunk.edit();
    for (int z = -1; z <= kChunkSize; ++z) {
        for (int x = -1; x <= kChunkSize; ++x) {
            const bool kept = x >= xs.first && x < xs.end && z >= zs.first && z < zs.end;
            if (kept && ys.first < 0 && ys.end > kChunkSize) continue;
            for (int y = -1; y <= kChunkSize; ++y) {
                if (!kept || y < ys.first || y >= ys.end) voxels[Chunk::index(x, y, z)] = Block::Air;
            }
        }
    }
}

void addPiece(std::vector<MeshPiece>& pieces, const Survey& survey, ChunkKey key, std::span<const Quad> quads) {
    if (quads.empty()) return;
    MeshPiece& piece = pieces.emplace_back(MeshPiece{key, {quads.begin(), quads.end()}, {}});
    piece.tones.reserve(quads.size());
    for (const Quad quad : quads) {
        const Column& column = survey.columnAt(quad.voxel()[0], quad.voxel()[2]);
        piece.tones.push_back(
            static_cast<std::int8_t>(std::clamp(foliageTone(column), -1.0F, 1.0F) * MeshPiece::kToneSteps));
    }
}

RegionMesh meshStack(const Terrain& terrain, const Region& region, StackKey stack) {
    const Survey survey = terrain.survey(stack);
    RegionMesh result;
    Chunk chunk;
    for (std::int64_t y = floorDiv(region.min.y, stack.edge()); y * stack.edge() <= region.last().y; ++y) {
        terrain.fill(survey, y, chunk);
        if (chunk.uniform() == Block::Air) continue;
        clearOutside(region, stack.chunk(y), chunk);
        const Mesh mesh = meshChunk(chunk, {.occlusion = false});
        addPiece(result.ground, survey, stack.chunk(y),
                 std::span(mesh.quads).first(mesh.groupStart[Mesh::kFirstCapGroup]));
        addPiece(result.water, survey, stack.chunk(y), mesh.group(Mesh::kWaterGroup));
    }
    return result;
}

}  // namespace

RegionMesh meshRegion(const ExportJob& job, std::size_t mostQuads) {
    const Region& region = job.request.region;
    const ChunkKey low = ChunkKey::containing(region.min, job.request.level);
    const ChunkKey high = ChunkKey::containing(region.last(), job.request.level);
    const std::int64_t width = high.x - low.x + 1;
    RegionMesh whole;
    std::size_t quads = 0;
    const auto append = [&](std::vector<MeshPiece>& to, const std::vector<MeshPiece>& pieces) {
        for (const MeshPiece& piece : pieces) quads += to.emplace_back(piece).quads.size();
        if (quads > mostQuads)
            throw InputError(fmt::format(
                "the region has over {} faces, too many for one file; raise --level or split it", mostQuads));
    };
    parallelInOrder(width * (high.z - low.z + 1), job.threads, job.progress, [&](std::size_t index) {
        const auto turn = static_cast<std::int64_t>(index);
        return [&, part = meshStack(job.terrain, region, {low.x + turn % width, low.z + turn / width, low.level})] {
            append(whole.ground, part.ground);
            append(whole.water, part.water);
        };
    });
    return whole;
}

std::array<std::array<float, 3>, 4> cornersWithin(const Region& region, ChunkKey key, Quad quad) {
    const BlockPos origin = key.origin();
    const std::array offset{origin.x - region.min.x, origin.y - region.min.y, origin.z - region.min.z};
    const std::array size{region.size.x, region.size.y, region.size.z};
    const std::array<Quad::Corner, 4> corners = quad.corners();
    std::array<std::array<float, 3>, 4> places{};
    for (std::size_t i = 0; i < places.size(); ++i) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            places[i][axis] = static_cast<float>(
                std::clamp<std::int64_t>(offset[axis] + corners[i].position[axis] * key.voxelSize(), 0, size[axis]));
        }
    }
    return places;
}

}  // namespace yonder
