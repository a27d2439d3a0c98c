#include "yonder/terrain/biomes/ground_formulas.hpp"

#include "yonder/terrain/block_kinds.hpp"

namespace yonder {
namespace {

/// Gives a surface a new top block. The soil becomes the same block, or dirt under turf and paths. The ground is
/// cleared of plants if they could not grow in the new block.
void resurface(Column& column, LandSurface& surface, Block top) {
    using enum Block;
    if (top == surface.top) return;
    const bool keepsPlants = isOneOf<Grass, Podzol, Dirt, Mud, Snow>(top) ||
                             (isOneOf<Sand, RedSand>(top) && isOneOf<Sand, RedSand>(surface.top));
    surface.top = top;
    surface.soil = isOneOf<Grass, Podzol, Path>(top) ? Dirt : top;
    if (&surface != &column.ground || keepsPlants) return;
    column.cleared = true;
    column.woods = 0;
}

}  // namespace

void applyGroundFormulas(const WorldSettings& world, const LandSamples& samples, Stencil stencil,
                         std::span<Column> columns) {
    const Layers& layers = samples.layers;
    if (!layers.footprint && !layers.surface) return;
    const auto eachColumn = [&](const auto& visit) {
        stencil.eachColumn([&](std::size_t i, std::size_t column) { visit(i, columns[column]); });
    };
    std::vector<float> blocks(samples.size()), heights(samples.size()), slopes(samples.size());
    const std::array<std::span<const float>, 3> inputs{blocks, heights, slopes};
    for (const auto surface : {&Column::ground, &Column::island}) {
        const bool isGround = surface == &Column::ground;
        if (!isGround && samples.underside.empty()) break;
        eachColumn([&](std::size_t i, const Column& column) {
            blocks[i] = static_cast<float>((column.*surface).top);
            heights[i] = (column.*surface).height;
            slopes[i] = (column.*surface).slope();
        });
        if (layers.footprint && isGround) {
            static constexpr Ramp kOutOfTheSea{0, 16};
            const std::vector<float> footprint = samples.sample(*layers.footprint, std::span(inputs).last(2));
            eachColumn([&](std::size_t i, Column& column) {
                column.solid = world.solid.amplitude * footprint[i] * kOutOfTheSea(heights[i]) * (1 - column.seal());
            });
        }
        if (!layers.surface) continue;
        const std::vector<float> tops = samples.sample(*layers.surface, inputs);
        eachColumn([&](std::size_t i, Column& column) {
            resurface(column, column.*surface, static_cast<Block>(static_cast<int>(tops[i])));
        });
    }
}

}  // namespace yonder
