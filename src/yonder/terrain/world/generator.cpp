#include "yonder/terrain/generator.hpp"

#include <algorithm>

#include "yonder/terrain/ground/rock_top.hpp"
#include "yonder/terrain/world/queries.hpp"

namespace yonder {

struct Generator::Inside : Queries {
    using Queries::Queries;
};

Generator::Generator(WorldSettings settings) : inside_(std::make_shared<const Inside>(std::move(settings))) {}

const WorldSettings& Generator::settings() const {
    return inside_->terrain().settings();
}

Chunk Generator::generate(ChunkKey key) const {
    requireInWorld(key);
    return inside_->chunk(key);
}

std::vector<PlacedChunk> Generator::generateStack(ChunkKey key) const {
    requireInWorld(key);
    const Survey survey = inside_->terrain().survey(StackKey::of(key));
    std::vector<PlacedChunk> chunks;
    for (key.y = survey.lowestChunk(); key.y <= survey.highestWithSea(); ++key.y) {
        chunks.push_back({key, Chunk()});
        inside_->terrain().fill(survey, key.y, chunks.back().chunk);
    }
    return chunks;
}

Heights Generator::heights(const Grid<2>& grid) const {
    requireInWorld(grid);
    const std::size_t count = static_cast<std::size_t>(grid.size[0]) * grid.size[1];
    Heights all{std::vector<float>(count), std::vector<float>(count)};
    inside_->heights(grid, 1, all.ground, all.water);
    return all;
}

float Generator::heightAt(ColumnPos place) const {
    const Grid<2> one{{place.x, place.z}, {1, 1}};
    requireInWorld(one);
    return rockHeights(inside_->terrain().land(), one).ground[0];
}

}  // namespace yonder
