#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace yonder {

enum class Tile : std::uint8_t { Ground, Rock, Forest, Water };
inline constexpr std::array<std::string_view, 4> kTileNames{"ground", "rock", "forest", "water"};

/// Covers the tiles where Perlin noise, taken to [0, 1], is above a threshold.
struct TileLayer {
    static constexpr float kMaxRate = 200;
    static constexpr int kMaxOffset = 1'000'000;

    float rate = 10;  ///< The sample rate: how many cells of noise span the map, 1 to kMaxRate.
    float threshold = 0.55F;
    int offsetX = 0;  ///< In tiles.
    int offsetY = 0;
    bool swapAxes = false;

    bool operator==(const TileLayer&) const = default;
};

/// The layers share one noise, so two with equal settings coincide. Different offsets or swapped axes separate them.
struct TileMapSettings {
    static constexpr int kMaxSide = 2048;

    std::uint64_t seed = 1;
    int width = 100;
    int height = 100;
    std::array<TileLayer, 3> layers{
        {{18, 0.6F, 0, 0, false}, {10, 0.55F, 300, 700, true}, {5, 0.58F, 900, 200, false}}};  ///< Rock, forest, water.

    bool operator==(const TileMapSettings&) const = default;
};

/// Returns the tiles in rows from the top. All start as ground, and each layer in turn covers those before it.
std::vector<Tile> makeTileMap(const TileMapSettings& settings);

}  // namespace yonder
