#include "yonder/look/map_picture.hpp"

#include <cmath>

#include "yonder/terrain/biomes/foliage_tone.hpp"
#include "yonder/terrain/country/groundwork/far_country.hpp"
#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/features/wild_plants.hpp"
#include "yonder/terrain/ground/rock.hpp"
#include "yonder/terrain/ground/rock_top.hpp"

namespace yonder {
namespace {

constexpr std::array<std::uint32_t, kBiomeNames.size()> kBiomeColours{0x2A5C9A, 0x58A6D8, 0xEBDCA4, 0x8FC25A, 0x2F7D3B,
                                                                      0x2B5F57, 0xBDB14E, 0xE8B85C, 0xC25E36, 0x56643A,
                                                                      0x8C8794, 0xF4F7FC, 0x3A8CB4};

Colour blend(Colour from, const Colour& to, float share) {
    for (std::size_t i = 0; i < from.size(); ++i) from[i] = mix(from[i], to[i], share);
    return from;
}

/// `exaggeration` keeps the relief readable where wide samples have averaged the slopes away.
float hillShade(const LandSurface& deck, float exaggeration) {
    const float facing = (0.5F * (deck.slopeX + deck.slopeZ) * exaggeration + 0.707F) /
                         std::sqrt(1 + deck.slopeSquared() * exaggeration * exaggeration);
    return 0.22F + 1.05F * std::max(facing, 0.0F);
}

Colour groundColour(const Terrain& terrain, const Column& column, float chance) {
    const LandSurface& deck = column.upper();
    const float tone = foliageTone(column);
    const Block rock = hasClayRock(column) ? Block::RedClay : Block::Stone;
    const Colour ground = terrain.blocks()[deck.top == Block::Air ? rock : deck.top].look.tinted(tone);
    const Block leaves = canopyOver(column, terrain.peakDensity(), terrain.settings(), chance);
    return leaves == Block::Air ? ground : blend(ground, terrain.blocks()[leaves].look.tinted(tone), 0.85F);
}

Colour seaColour(const Colour& bed, float depth) {
    static const Colour shallow = fromSrgb(0x3F9FB4);
    static const Colour deep = fromSrgb(0x12386B);
    return blend(bed, blend(shallow, deep, depth / (depth + 14)), 0.55F + 0.45F * saturate(depth / 6));
}

/// Each drainage basin has a pale colour of its own. Land that is made of noise is all one basin.
Colour basinColour(std::uint16_t basin) {
    const auto channel = [&](int which) { return 0.2F + 0.5F * toUnit(worldHash<2>(0, {basin, which})); };
    return {channel(0), channel(1), channel(2) * 0.6F};
}

/// A river is drawn wider than it is, or it would vanish from a map of any size.
Colour withRiver(const Colour& ground, const Water& water, float boldness) {
    static const Colour river = fromSrgb(0x2C74B8);
    return blend(ground, river, saturate(std::sqrt(water.cover) * boldness));
}

Pixel paintColumn(const Terrain& terrain, const Column& column, Position<2> place, int level, MapStyle style) {
    const LandSurface& deck = column.upper();
    const float depth = (column.water.stands ? column.water.level : 0) - deck.height;
    const float light = depth < 0 ? hillShade(deck, 1.2F + 0.18F * static_cast<float>(level)) : 1.0F;
    if (style == MapStyle::Biomes)
        return toPixel(fromSrgb(kBiomeColours[static_cast<std::size_t>(deck.biome)]), mix(1, light, 0.35F));
    if (style == MapStyle::Basins) {
        const Colour land = blend({}, basinColour(column.water.basin), mix(1, light, 0.4F));
        return toPixel(depth < 0 ? withRiver(land, column.water, 4) : withRiver(land, {.cover = 1}, 1), 1);
    }
    if (const LandUse use = column.works.use;
        (use == LandUse::Road || use == LandUse::Building) && !column.hasIsland()) {
        static const Colour road = fromSrgb(0xF0E0B4);
        return toPixel(use == LandUse::Road ? road : terrain.blocks()[Block::RoofTiles].look.colour,
                       mix(1, light, 0.3F));
    }
    const Colour ground = groundColour(terrain, column, toUnit(worldHash<2>(0, {place[0] >> 2, place[1] >> 2})));
    if (depth >= 0) return toPixel(seaColour(ground, depth), light);
    return toPixel(withRiver(blend({}, ground, light), column.water, 1.3F), 1);
}

constexpr float kLinePixels = 2.5F, kPinPixels = 6;  // The radii of the marks.

/// Draws a red line, or a pin for a single place. It has a white edge, so that it shows on any ground.
void markInRed(std::span<const ColumnPos> line, const Grid<2>& grid, Image& image) {
    constexpr Pixel kRed{0xE8, 0x20, 0x28}, kWhite{0xFF, 0xFF, 0xFF};
    const float pixels = line.size() == 1 ? kPinPixels : kLinePixels;
    for (const auto& pass : {std::pair(pixels, kWhite), std::pair(pixels - 1, kRed)}) {
        for (std::size_t k = 0; k < line.size(); ++k) {
            const country::Point next = country::Point::of(line[std::min(k + 1, line.size() - 1)], line[k]);
            country::eachPlaceAlong(grid, line[k], {}, next, pass.first * static_cast<float>(grid.step),
                                    [&](std::size_t i) { image.pixels[i] = pass.second; });
        }
    }
}

/// Marks what the user has drawn: a tunnel is a dotted line, and what could not be built is red.
void markDrawn(const country::Country& country, const Grid<2>& grid, Image& image) {
    constexpr Pixel kTunnel{0xF0, 0xE0, 0xB4};
    const auto dot = [&](std::size_t i) {
        const ColumnPos place = placeInGrid(grid, i);
        if (((floorDiv(place.x, grid.step) ^ floorDiv(place.z, grid.step)) & 2) == 0) image.pixels[i] = kTunnel;
    };
    const Area area = areaOf(grid).grown(static_cast<int>(kPinPixels) * grid.step);
    for (const auto& works : country.drawnRoadsIn(area))
        eachPlaceOnRoads(
            works->parish(), grid, [](const country::Way&, bool isTunnel) { return isTunnel; }, dot);
    for (const country::Unbuilt& unbuilt : country.unbuiltIn(area)) markInRed(unbuilt.line, grid, image);
}

}  // namespace

Pixel biomeColour(Biome biome) {
    return toPixel(fromSrgb(kBiomeColours[static_cast<std::size_t>(biome)]), 1);
}

Image paintMap(const Terrain& terrain, const Grid<2>& grid, MapStyle style) {
    constexpr int kTile = 128;  // A column takes a hundred times the memory of its pixel.
    const int level = levelForStep(grid.step);
    const country::MapLand land(terrain.land());
    Image image(grid.size[0], grid.size[1]);
    for (int top = 0; top < image.height; top += kTile) {
        for (int left = 0; left < image.width; left += kTile) {
            const Grid<2> tile{{grid.origin[0] + left * grid.step, grid.origin[1] + top * grid.step},
                               {std::min(kTile, image.width - left), std::min(kTile, image.height - top)},
                               grid.step};
            const std::vector<Column> columns = rockColumns(land, tile, level);
            for (int i = 0; i < std::ssize(columns); ++i) {
                const ColumnPos place = placeInGrid(tile, i);
                image.pixels[(top + i / tile.size[0]) * image.width + left + i % tile.size[0]] =
                    paintColumn(terrain, columns[i], {place.x, place.z}, level, style);
            }
        }
    }
    if (terrain.land().country() != nullptr && level <= kLastPaintedLevel)
        markDrawn(*terrain.land().country(), grid, image);
    return image;
}

}  // namespace yonder
