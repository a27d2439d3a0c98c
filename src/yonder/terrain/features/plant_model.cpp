// A PlantShape as a feature: how it is placed, drawn and described.

#include <bit>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {
namespace {

void drawPlant(const ChunkCanvas& canvas, const PlantShape& shape, BlockPos root) {
    const Survey& survey = canvas.survey;
    const ColumnPos first = survey.firstSample();
    const int level = canvas.level();
    const std::int64_t base = root.y - PlantShape::kBelow;
    const std::int64_t firstHeight = canvas.blockHeight(canvas.bottom);
    const IndexRange xs = survey.voxelsWithin(first.x, root.x - shape.radius, root.x + shape.radius);
    const IndexRange ys = survey.voxelsWithin(firstHeight, base, root.y + shape.height - 1);
    const IndexRange zs = survey.voxelsWithin(first.z, root.z - shape.radius, root.z + shape.radius);
    if (ys.first >= ys.end) return;

    // The bits of a column of the shape that fall on this chunk's voxels.
    std::uint64_t sampled = 0;
    for (int y = ys.first; y < ys.end; ++y) sampled |= std::uint64_t{1} << (firstHeight + (y << level) - base);
    const auto lift = static_cast<int>(base - firstHeight);
    for (int z = zs.first; z < zs.end && sampled != 0; ++z) {
        for (int x = xs.first; x < xs.end; ++x) {
            const auto dx = static_cast<int>(first.x + (x << level) - root.x);
            const auto dz = static_cast<int>(first.z + (z << level) - root.z);
            PlantShape::Pillar pillar = shape.pillars[PlantShape::index(dx, dz)];
            // Samples two blocks apart would miss most trunks.
            if (level == 1 && (dx | dz) >> 1 == 0) pillar.wood |= shape.pillars[PlantShape::index(0, 0)].wood;
            if (level > 0) pillar.wood &= ~pillar.leaves;  // A coarse trunk would show through its own crown.
            Block* blocks = canvas.column(z * Survey::kSide + x);
            for (std::uint64_t bits = (pillar.wood | pillar.leaves) & sampled; bits != 0; bits &= bits - 1) {
                const int bit = std::countr_zero(bits);
                const bool wood = (pillar.wood >> bit & 1) != 0;
                Block& block = blocks[(lift + bit) >> level];
                if (block == Block::Air || (wood && isFoliage(block))) block = wood ? shape.wood : shape.leaves;
            }
        }
    }
}

}  // namespace

void PlantShape::draw(const ChunkCanvas& canvas, const PlacedFeature& plant) const {
    runWide([&] { drawPlant(canvas, *this, plant.base); });
}

std::vector<FeatureProperty> PlantShape::properties() const {
    return {{"species", kTreeNames[static_cast<std::size_t>(species)]}, {"height", height}, {"radius", radius}};
}

PlacedFeature PlantShape::placedAt(BlockPos root) const {
    const bool isTree = !kTreeNames[static_cast<std::size_t>(species)].empty();
    const auto ground = static_cast<int>(root.y);
    // Shapes last as long as the program, so the pointer owns nothing and costs nothing to copy.
    return {
        isTree ? kTreeKindName : "",    root, Area{root.column(), root.column()}.grown(radius), ground, ground + height,
        {std::shared_ptr<void>(), this}};
}

}  // namespace yonder
