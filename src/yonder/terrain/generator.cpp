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

}  // namespace

Generator::Generator(WorldSettings settings) : terrain_(std::make_shared<const Terrain>(std::move(settings))) {}

const WorldSettings& Generator::settings() const {
    return terrain_->settings();
}

Chunk Generator::generate(ChunkKey key) const {
    requireBetween("the chunk's level", key.level, 0, kMaxLevel);
    const ChunkKey low = ChunkKey::containing({-kHorizontalLimit, -kVerticalLimit, -kHorizontalLimit}, key.level);
    const ChunkKey high = ChunkKey::containing({kHorizontalLimit, kVerticalLimit, kHorizontalLimit}, key.level);
    requireBetween("the chunk's x", key.x, low.x, high.x);
    requireBetween("the chunk's y", key.y, low.y, high.y);
    requireBetween("the chunk's z", key.z, low.z, high.z);
    return terrain_->generate(key);
}

float Generator::heightAt(ColumnPos place) const {
    requireBetween("x", place.x, -kHorizontalLimit, kHorizontalLimit);
    requireBetween("z", place.z, -kHorizontalLimit, kHorizontalLimit);
    return terrain_->land().column(place).upper().height;
}

}  // namespace yonder
