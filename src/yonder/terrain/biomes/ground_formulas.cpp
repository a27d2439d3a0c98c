#include "yonder/terrain/biomes/ground_formulas.hpp"

#include "yonder/terrain/block_kinds.hpp"

namespace yonder {
namespace {

/// The same block goes on down, except under turf, and plants keep to what they could grow in.
void resurface(Column& column, LandSurface& deck, Block top) {
    using enum Block;
    if (top == deck.top) return;
    const bool keepsPlants = isOneOf<Grass, Podzol, Dirt, Mud, Snow>(top) ||
                             (isOneOf<Sand, RedSand>(top) && isOneOf<Sand, RedSand>(deck.top));
    deck.top = top;
    deck.soil = isOneOf<Grass, Podzol, Path>(top) ? Dirt : top;
    if (&deck != &column.ground || keepsPlants) return;
    column.cleared = true;
    column.woods = 0;
}

}  // namespace

void applyGroundFormulas(const WorldSettings& world, const LandSamples& shape, Stencil stencil,
                         std::span<Column> columns) {
    const Layers& layers = shape.layers;
    if (!layers.footprint && !layers.surface) return;
    const auto eachColumn = [&](const auto& visit) {
        stencil.eachColumn([&](std::size_t i, std::size_t column) { visit(i, columns[column]); });
    };
    std::vector<float> blocks(shape.size()), heights(shape.size()), slopes(shape.size());
    const std::array<std::span<const float>, 3> inputs{blocks, heights, slopes};
    for (const auto deck : {&Column::ground, &Column::island}) {
        const bool isGround = deck == &Column::ground;
        if (!isGround && shape.underside.empty()) break;
        eachColumn([&](std::size_t i, const Column& column) {
            blocks[i] = static_cast<float>((column.*deck).top);
            heights[i] = (column.*deck).height;
            slopes[i] = (column.*deck).slope();
        });
        if (layers.footprint && isGround) {
            static constexpr Ramp kOutOfTheSea{0, 16};
            const std::vector<float> footprint = shape.sample(*layers.footprint, std::span(inputs).last(2));
            eachColumn([&](std::size_t i, Column& column) {
                column.solid = world.solid.amplitude * footprint[i] * kOutOfTheSea(heights[i]) * (1 - column.seal());
            });
        }
        if (!layers.surface) continue;
        const std::vector<float> tops = shape.sample(*layers.surface, inputs);
        eachColumn([&](std::size_t i, Column& column) {
            resurface(column, column.*deck, static_cast<Block>(static_cast<int>(tops[i])));
        });
    }
}

}  // namespace yonder
