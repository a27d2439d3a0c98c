#include "yonder/terrain/generator.hpp"

#include <fmt/format.h>

#include "yonder/error.hpp"
#include "yonder/terrain/terrain.hpp"

namespace yonder {
namespace {

void requireBetween(std::string_view name, std::int64_t value, std::int64_t low, std::int64_t high) {
    if (value < low || value > high)
        throw InputError(fmt::format("{} is {}; it must be {} to {}", name, value, low, high));
}

void requireInWorld(ChunkKey key) {
    requireBetween("the chunk's level", key.level, 0, kMaxLevel);
    const ChunkKey low = ChunkKey::containing({-kHorizontalLimit, -kVerticalLimit, -kHorizontalLimit}, key.level);
    const ChunkKey high = ChunkKey::containing({kHorizontalLimit, kVerticalLimit, kHorizontalLimit}, key.level);
    requireBetween("the chunk's x", key.x, low.x, high.x);
    requireBetween("the chunk's y", key.y, low.y, high.y);
    requireBetween("the chunk's z", key.z, low.z, high.z);
}

void requireInWorld(const Grid<2>& grid) {
    requireBetween("the grid's step", grid.step, 1, 65536);
    for (const std::size_t axis : {0, 1}) {
        requireBetween("the grid's size", grid.size[axis], 0, 16384);
        const std::int64_t span = std::max(grid.size[axis] - 1, 0) * grid.step;
        requireBetween(axis == 0 ? "x" : "z", grid.origin[axis], -kHorizontalLimit, kHorizontalLimit - span);
    }
}

}  // namespace

struct Generator::Inside {
    explicit Inside(WorldSettings settings) : terrain(std::move(settings)) {}

    Terrain terrain;
    Recollection<StackKey, Survey> surveys{16};  ///< So that a program which asks up and down a stack surveys it once.
};

Generator::Generator(WorldSettings settings) : inside_(std::make_shared<const Inside>(std::move(settings))) {}

const WorldSettings& Generator::settings() const {
    return inside_->terrain.settings();
}

Chunk Generator::generate(ChunkKey key) const {
    requireInWorld(key);
    const Terrain& terrain = inside_->terrain;
    const StackKey stack = StackKey::of(key);
    Chunk chunk;
    terrain.fill(*inside_->surveys.recall(stack, 1, [&] { return std::make_shared<Survey>(terrain.survey(stack)); }),
                 key.y, chunk);
    return chunk;
}

std::vector<PlacedChunk> Generator::generateStack(ChunkKey key) const {
    requireInWorld(key);
    const Survey survey = inside_->terrain.survey(StackKey::of(key));
    std::vector<PlacedChunk> chunks;
    for (key.y = survey.lowestChunk(); key.y <= survey.highestChunk(); ++key.y) {
        chunks.push_back({key, Chunk()});
        inside_->terrain.fill(survey, key.y, chunks.back().chunk);
    }
    return chunks;
}

Heights Generator::heights(const Grid<2>& grid) const {
    constexpr int kTile = 64;  // Its working values then stay in the processor's cache.
    requireInWorld(grid);
    const auto [width, rows] = grid.size;
    Heights all;
    all.ground.resize(static_cast<std::size_t>(width) * rows);
    all.water.resize(all.ground.size());
    for (int z = 0; z < rows; z += kTile) {
        for (int x = 0; x < width; x += kTile) {
            const Grid<2> tile{{grid.origin[0] + x * grid.step, grid.origin[1] + z * grid.step},
                               {std::min(int{kTile}, width - x), std::min(int{kTile}, rows - z)},
                               grid.step};
            const Heights part = inside_->terrain.land().surfaces(tile);
            for (int row = 0; row < tile.size[1]; ++row) {
                const std::size_t to = static_cast<std::size_t>(z + row) * width + x;
                std::copy_n(&part.ground[row * tile.size[0]], tile.size[0], &all.ground[to]);
                std::copy_n(&part.water[row * tile.size[0]], tile.size[0], &all.water[to]);
            }
        }
    }
    return all;
}

float Generator::heightAt(ColumnPos place) const {
    const Grid<2> one{{place.x, place.z}, {1, 1}};
    requireInWorld(one);
    return inside_->terrain.land().surfaces(one).ground[0];
}

}  // namespace yonder
