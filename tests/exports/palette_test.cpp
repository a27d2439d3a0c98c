#include "yonder/look/palette.hpp"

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

TEST(Palette, SrgbSurvivesTheWayThereAndBack) {
    for (std::uint32_t level = 0; level < 256; ++level) EXPECT_EQ(toSrgb(fromSrgb(level)[2]), level);
    EXPECT_EQ(toSrgb(0.5F), 188);
    EXPECT_EQ(toSrgb(-1), 0);
    EXPECT_EQ(toSrgb(7), 255);
}

}  // namespace
}  // namespace yonder
