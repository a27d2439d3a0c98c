#include "yonder/noise/tile_map.hpp"

#include <algorithm>

#include "support/expectations.hpp"

namespace yonder {
namespace {

TEST(TileMap, EqualLayersCoincideUntilOneIsOffsetOrSwapped) {
    const auto count = [](const TileMapSettings& settings, Tile tile) {
        const std::vector<Tile> tiles = makeTileMap(settings);
        return std::count(tiles.begin(), tiles.end(), tile);
    };
    TileMapSettings settings;
    for (const Tile tile : {Tile::Ground, Tile::Rock, Tile::Forest, Tile::Water}) EXPECT_GT(count(settings, tile), 500);
    settings.layers.fill({});
    EXPECT_EQ(count(settings, Tile::Rock) + count(settings, Tile::Forest), 0);
    settings.layers[0].offsetX = 37;
    settings.layers[1].swapAxes = true;
    EXPECT_GT(count(settings, Tile::Rock), 500);
    EXPECT_GT(count(settings, Tile::Forest), 500);
}

}  // namespace
}  // namespace yonder
