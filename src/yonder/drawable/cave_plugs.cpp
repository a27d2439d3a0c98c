#include "yonder/drawable/cave_plugs.hpp"

namespace yonder {
namespace {

/// The range of heights, in voxels, that a wall may have in one column: tall enough to close the caves there, and not
/// so tall that it rises out of the ground.
struct WallHeight {
    int least = 0, most = kChunkSize;
};

WallHeight wallHeightAt(const Survey& survey, std::int64_t y, const Chunk& chunk, int x, int z) {
    const Column& column = survey.columnAt(x, z);
    const std::int64_t ground = column.groundVoxel(survey.key.level) - y * kChunkSize;
    const auto most = static_cast<int>(std::clamp<std::int64_t>(ground, 0, kChunkSize));
    int least = most;
    while (least > 0 && isOpaque(chunk.at(x, least - 1, z))) --least;
    return {least, most};
}

/// The walls on one side of a chunk. Each quad runs along the side for as long as one height suits every column.
std::vector<Quad> plugSide(const Survey& survey, std::int64_t y, const Chunk& chunk, Face side) {
    const bool alongZ = side == Face::NegX || side == Face::PosX;
    const bool high = side == Face::PosX || side == Face::PosZ;
    const int edge = high ? kChunkSize - 1 : 0, border = high ? kChunkSize : -1;
    const auto inwards = static_cast<Face>(static_cast<int>(side) ^ 1);
    std::vector<Quad> quads;
    WallHeight run;
    int start = 0;
    const auto endRun = [&](int end) {
        const std::size_t voxel = alongZ ? Chunk::index(border, 0, start) : Chunk::index(start, 0, border);
        if (run.least > 0) quads.emplace_back(voxel, run.least, end - start, inwards, Block::Stone, 0);
        run = {};
        start = end;
    };
    for (int along = 0; along < kChunkSize; ++along) {
        const WallHeight here = wallHeightAt(survey, y, chunk, alongZ ? edge : along, alongZ ? along : edge);
        if (std::max(run.least, here.least) > std::min(run.most, here.most)) endRun(along);
        run = {std::max(run.least, here.least), std::min(run.most, here.most)};
    }
    endRun(kChunkSize);
    return quads;
}

}  // namespace

CavePlugs plugCaves(const Survey& survey, std::int64_t y, const Chunk& chunk) {
    CavePlugs plugs;
    for (std::size_t side = 0; side < plugs.size() && survey.hasCaves; ++side)
        plugs[side] = plugSide(survey, y, chunk, kStackSides[side]);
    return plugs;
}

}  // namespace yonder
