#include "viewer/render/store/lamps.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <map>
#include <tuple>

#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/store/terrain_store.hpp"
#include "yonder/mesh/triangles.hpp"

namespace yonder {

std::vector<Lamp> findLamps(const BuiltStack& stack) {
    // Glowing faces in one cube of this side become one lamp. No vein of crystal crosses the side of such a cube.
    constexpr int kMergedWithin = 8;
    constexpr float kStandOff = 0.9F;
    if (stack.caves != Caves::All) return {};
    std::array<bool, BlockTable::kIdCount> glows{};
    for (const Block id : stack.blocks.ids()) {
        const BlockLook& look = stack.blocks[id].look;
        glows[static_cast<std::size_t>(id)] = look.glow != Colour{} || look.nightGlow != Colour{};
    }
    std::map<std::tuple<Block, Face, std::array<std::int64_t, 3>>, glm::vec4> sums;
    for (const BuiltChunk& chunk : stack.chunks) {
        const BlockPos origin = stack.key.chunk(chunk.y).origin();
        for (const Quad quad : std::span(chunk.mesh.quads).first(chunk.mesh.groupStart[kFaceCount])) {
            if (!glows[static_cast<std::size_t>(quad.block())]) continue;
            const auto [x, y, z] = quad.voxel();
            glm::vec3 place = glm::vec3(x, y + origin.y, z) + 0.5F;
            place[quad.uAxis()] += static_cast<float>(quad.width() - 1) / 2;
            place[quad.vAxis()] += static_cast<float>(quad.height() - 1) / 2;
            place[quad.normalAxis()] += normalOf(quad)[quad.normalAxis()] * (0.5F + kStandOff);
            // The two sides of a wall are lit apart.
            const Face side = stack.blocks[quad.block()].look.form == BlockForm::Built ? quad.face() : Face::PosY;
            const std::array cube{floorDiv(origin.x + x, kMergedWithin), floorDiv(origin.y + y, kMergedWithin),
                                  floorDiv(origin.z + z, kMergedWithin)};
            sums[{quad.block(), side, cube}] += glm::vec4(place, 1);
        }
    }
    std::vector<Lamp> lamps;
    lamps.reserve(sums.size());
    for (const auto& [key, sum] : sums) lamps.push_back({glm::vec3(sum) / sum.w, std::get<Block>(key)});
    return lamps;
}

LampUniforms nearestLamps(const BlockTable& blocks, std::span<const DrawnStack> stacks, const Pose& eye, int most,
                          float night, float underground) {
    constexpr float kBehindCounts = 1.7F;
    constexpr float kVeinSize = 3;  // How many times as bright a vein is as a window of the same glow.
    const glm::vec3 ahead = inFloats(eye.forward());
    std::vector<LampUniforms::Lamp> lit;
    for (const DrawnStack& drawn : stacks) {
        const glm::vec3 corner = inFloats(eye.to(drawn.key.corner()));
        for (const Lamp& lamp : TerrainStore::stackOf(drawn).lamps) {
            const BlockLook& look = blocks[lamp.block].look;
            const glm::vec3 colour =
                glm::make_vec3(look.colour.data()) * (glm::make_vec3(look.glow.data()) * underground * kVeinSize +
                                                      glm::make_vec3(look.nightGlow.data()) * night);
            const glm::vec3 place = lamp.place + corner;
            // Lamps behind the eye light little of what it sees, so they count as further away.
            const float behind = std::max(-glm::dot(place, ahead) - kLampReach / 2, 0.0F);
            if (colour != glm::vec3(0))
                lit.push_back({{place, glm::length(place) + behind * kBehindCounts}, {colour, 0}});
        }
    }
    const auto kept = std::min<std::ptrdiff_t>(most, std::ssize(lit));
    std::partial_sort(lit.begin(), lit.begin() + std::min(kept + 1, std::ssize(lit)), lit.end(),
                      [](const auto& a, const auto& b) {
                          return std::tie(a.place.w, a.place.x, a.place.y, a.place.z) <
                                 std::tie(b.place.w, b.place.x, b.place.y, b.place.z);
                      });
    const float furthest =
        std::min(kept < std::ssize(lit) ? lit[kept].place.w + 1e-3F : 1e9F, static_cast<float>(kCaveSight));
    LampUniforms all{};
    for (; all.count < kept && lit[all.count].place.w < furthest; ++all.count) {
        const auto& [place, colour] = lit[all.count];
        all.lamps[all.count] = {place, colour * smoothStep(furthest, furthest * 0.7F, place.w)};
    }
    return all;
}

}  // namespace yonder
