#include "yonder/exports/palette.hpp"

#include <set>

#include "support/expectations.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"

namespace yonder {
namespace {

TEST(Palette, OnlyWhatGrowsIsAPlant) {
    std::set<Block> grown;
    for (int species = 0; species < kSpeciesCount; ++species) {
        const PlantShape& shape = plantShape(static_cast<Species>(species), 0);
        if (static_cast<Species>(species) != Species::Boulder) grown.insert({shape.wood, shape.leaves});
    }
    for (int id = 0; id < kBlockCount; ++id) {
        const auto block = static_cast<Block>(id);
        EXPECT_EQ(palette()[block].form == BlockForm::Plant, grown.contains(block)) << blockName(block);
    }
    EXPECT_EQ(palette()[Block::RoofTiles].form, BlockForm::Built);
    EXPECT_EQ(palette()[Block::Path].form, BlockForm::Ground);
}

}  // namespace
}  // namespace yonder
