#include "yonder/mesh/mesh.hpp"

#include <algorithm>

#include "support/expectations.hpp"
#include "support/properties.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/terrain/generator.hpp"

namespace yonder {
namespace {

using Voxel = std::array<int, 3>;

Block blockAt(const Chunk& chunk, Voxel voxel) {
    return chunk.at(voxel[0], voxel[1], voxel[2]);
}

Voxel stepped(Voxel voxel, int axis, int by) {
    voxel[axis] += by;
    return voxel;
}

/// The group that a naive mesher gives one face of one voxel, or -1 if it has no such face.
int naiveGroup(const Chunk& chunk, Voxel voxel, int face) {
    const Voxel facing = stepped(voxel, face / 2, face % 2 * 2 - 1);
    const Block here = blockAt(chunk, voxel), there = blockAt(chunk, facing);
    if (here == Block::Water) return there == Block::Air ? Mesh::kWaterGroup : -1;
    if (here == Block::Air) return -1;
    if (!isOpaque(there)) return face;
    return face / 2 != 1 && (facing[face / 2] < 0 || facing[face / 2] == kChunkSize) ? Mesh::kFirstCapGroup + face : -1;
}

/// Each corner is as shaded as the voxel under it should be, and they run counter-clockwise.
bool cornersAreRight(const Chunk& chunk, Quad quad, bool shaded) {
    const int sign = static_cast<int>(quad.face()) % 2 * 2 - 1;
    const int u = quad.uAxis(), v = quad.vAxis(), a = (quad.normalAxis() + 1) % 3, b = (quad.normalAxis() + 2) % 3;
    const auto corners = quad.corners();
    for (const Quad::Corner& corner : corners) {
        const bool farU = corner.position[u] > quad.voxel()[u], farV = corner.position[v] > quad.voxel()[v];
        const Voxel before =
            stepped(stepped(stepped(quad.voxel(), quad.normalAxis(), sign), u, farU ? quad.width() - 1 : 0), v,
                    farV ? quad.height() - 1 : 0);
        const auto solid = [&](int du, int dv) {
            return isOpaque(blockAt(chunk, stepped(stepped(before, u, farU ? du : -du), v, farV ? dv : -dv))) ? 1 : 0;
        };
        const int sides = solid(1, 0) + solid(0, 1);
        if (corner.occlusion != (!shaded ? 0 : sides == 2 ? 3 : sides + solid(1, 1))) return false;
    }
    const auto edge = [&](int to, int axis) { return corners[to].position[axis] - corners[0].position[axis]; };
    return edge(1, a) * edge(2, b) - edge(1, b) * edge(2, a) == sign * quad.width() * quad.height();
}

testing::AssertionResult matchesANaiveMesher(const Chunk& chunk, bool occlusion) {
    const Mesh mesh = meshChunk(chunk, {.occlusion = occlusion, .caps = true});
    std::vector<int> groups(Chunk::kVolume * kFaceCount, -1);
    for (int group = 0; group <= Mesh::kWaterGroup; ++group) {
        for (const Quad quad : mesh.group(group)) {
            if (!cornersAreRight(chunk, quad, occlusion && group < kFaceCount))
                return testing::AssertionFailure() << "wrong corners in group " << group;
            for (int i = 0; i < quad.width() * quad.height(); ++i) {
                const Voxel voxel =
                    stepped(stepped(quad.voxel(), quad.uAxis(), i % quad.width()), quad.vAxis(), i / quad.width());
                int& covered =
                    groups.at(Chunk::index(voxel[0], voxel[1], voxel[2]) * kFaceCount + static_cast<int>(quad.face()));
                if (std::exchange(covered, group) != -1 || blockAt(chunk, voxel) != quad.block())
                    return testing::AssertionFailure() << "an overlap or a wrong block";
            }
        }
    }
    for (int i = 0; i < static_cast<int>(groups.size()); ++i) {
        const Voxel voxel{i / 6 / 64 % 64 - 1, i / 6 % 64 - 1, i / 6 / 4096 - 1};
        const bool inner =
            std::min({voxel[0], voxel[1], voxel[2]}) >= 0 && std::max({voxel[0], voxel[1], voxel[2]}) < kChunkSize;
        if (groups[i] != (inner ? naiveGroup(chunk, voxel, i % 6) : -1))
            return testing::AssertionFailure() << "face " << i % 6 << " of " << testing::PrintToString(voxel);
    }
    for (const SimdTarget target : availableSimdTargets()) {
        const ScopedSimdTarget scope(target);
        if (meshChunk(chunk, {.occlusion = occlusion, .caps = true}) != mesh)
            return testing::AssertionFailure() << simdName(target) << " differs";
    }
    return testing::AssertionSuccess();
}

Chunk surfaceChunk(const WorldSettings& settings, ColumnPos place, int level) {
    const Generator generator(settings);
    return generator.generate(
        ChunkKey::containing({place.x, static_cast<std::int64_t>(generator.heightAt(place)), place.z}, level));
}

TEST(Mesh, CoversExactlyTheFacesOfANaiveMesher) {
    for (const ColumnPos place : kPlaces) {
        const Chunk chunk = surfaceChunk({}, place, 0);
        EXPECT_GT(meshChunk(chunk).quads.size(), 20U);
        EXPECT_TRUE(matchesANaiveMesher(chunk, true));
        EXPECT_TRUE(matchesANaiveMesher(chunk, false));
    }
}

TEST(Mesh, HandlesUniformChunksAndScatteredBlocks) {
    for (const Block block : {Block::Air, Block::Water, Block::Stone})
        EXPECT_TRUE(matchesANaiveMesher(Chunk(block), true));
    Chunk chunk;
    NoiseRng rng(1);
    for (Block& block : chunk.edit()) block = static_cast<Block>(rng() % 4);
    EXPECT_TRUE(matchesANaiveMesher(chunk, true));
}

TEST(Mesh, MergesAFlatFloorIntoOneQuad) {
    Chunk chunk;
    for (std::size_t i = 0; i < Chunk::kVolume; ++i)
        chunk.edit()[i] = i % Chunk::kPadded < 10 ? Block::Sand : Block::Air;
    const Mesh mesh = meshChunk(chunk);
    ASSERT_EQ(mesh.quads.size(), 1U);
    EXPECT_EQ(mesh.quads[0].width() * mesh.quads[0].height(), kChunkSize * kChunkSize);
}

TEST(Mesh, AnySettingsGiveAValidMesh) {
    EXPECT_TRUE(holdsForAll(16, [](NoiseRng& rng) {
        const WorldSettings settings = randomSettings(rng, rng.unit());
        return static_cast<bool>(
            matchesANaiveMesher(surfaceChunk(settings, kPlaces[rng() % 3], rng.between(0, 3)), true));
    }));
}

TEST(Mesh, EveryBlockIdSurvivesOnEverySimdTarget) {
    Chunk chunk;
    for (int id = 0; id < 256; ++id) chunk.edit()[Chunk::index(id % 16, id % 3, id / 16)] = static_cast<Block>(id);
    for (const SimdTarget target : availableSimdTargets()) {
        const ScopedSimdTarget scope(target);
        EXPECT_TRUE(matchesANaiveMesher(chunk, true)) << simdName(target);
    }
}

}  // namespace
}  // namespace yonder
