#include "yonder/terrain/country/parishes/designs.hpp"

#include "yonder/terrain/relief/climate.hpp"

namespace yonder::country {
namespace {

enum class Style { Timbered, Northern, Southern, Desert };

Style styleOf(const SettlementSite& site) {
    constexpr float kParched = 0.55F, kCold = -0.1F, kWarm = 0.24F, kScorching = 0.45F;
    if (aridity(site.temperature, site.moisture) > kParched || site.temperature > kScorching) return Style::Desert;
    return site.temperature < kCold ? Style::Northern : site.temperature > kWarm ? Style::Southern : Style::Timbered;
}

template <class Choice, std::size_t N>
Choice oneOf(const std::array<Choice, N>& choices, NoiseRng& rng) {
    return choices[rng() % N];
}

void applyStyle(Style style, float urban, NoiseRng& rng, Design& design) {
    using enum Block;
    using enum Roof;
    Materials& made = design.materials;
    switch (style) {
        case Style::Timbered:
            made = oneOf<Materials, 5>({{{Plaster, Plaster, Timber},
                                         {Masonry, Plaster, Timber},
                                         {Plaster, Plaster},
                                         {Masonry, Masonry},
                                         {Cobblestone, Plaster, Timber}}},
                                       rng);
            made.roof = rng.unit() > 0.3F + 1.5F * urban
                            ? Thatch
                            : oneOf(std::array{RoofTiles, RoofTiles, RoofTiles, Shingles}, rng);
            design.roof = oneOf(std::array{Gable, Gable, made.roof == Thatch ? Hip : Gable, Hip}, rng);
            break;
        case Style::Northern:
            made = oneOf<Materials, 4>(
                {{{Cobblestone, Planks, Timber}, {Planks, Planks, Timber}, {Plaster, Timber}, {Masonry, Planks}}}, rng);
            made.roof = Shingles;
            design.roof = oneOf(std::array{Gable, Gable, LowGable}, rng);
            break;
        case Style::Southern:
            made = oneOf<Materials, 4>(
                {{{Plaster, Plaster}, {Plaster, Plaster, Masonry}, {Adobe, Adobe}, {Masonry, Plaster}}}, rng);
            design.roof = oneOf(std::array{LowHip, LowHip, LowGable}, rng);
            break;
        case Style::Desert:
            made = oneOf<Materials, 3>(
                {{{Adobe, Adobe, Air, Adobe}, {Adobe, Adobe, Air, Plaster}, {Plaster, Plaster, Air, Adobe}}}, rng);
            design.roof = Flat;
    }
    design.hasChimney = style == Style::Northern || (style == Style::Timbered && rng.unit() < 0.7F);
}

/// The area that lies within the range `right` to the right of `door`, and within the range `depth` behind it.
Area behind(ColumnPos door, ColumnPos back, std::array<int, 2> right, std::array<int, 2> depth) {
    const auto corner = [&](std::size_t i) {
        return ColumnPos{door.x + back.x * depth[i] - back.z * right[i],
                         door.z + back.z * depth[i] + back.x * right[i]};
    };
    return Area{corner(0), corner(0)}.joined({corner(1), corner(1)});
}

}  // namespace

Area Design::lot(ColumnPos door, ColumnPos back) const {
    return behind(door, back, {-width / 2, width / 2}, {0, depth + std::abs(wing)});
}

void Design::place(ColumnPos door, ColumnPos back, int floor, std::vector<Building>& buildings) const {
    constexpr int kWingWidth = 4;
    const int half = width / 2, side = wing < 0 ? -1 : 1;
    const bool backIsX = back.x != 0;
    if (wing != 0) {
        buildings.push_back(
            {Purpose::Wing,
             behind(door, back, {side * (half - kWingWidth), side * half}, {depth / 2, depth + std::abs(wing)}), floor,
             std::max(storeys - 1, 1), roof, backIsX, materials});
    }
    buildings.push_back({purpose, behind(door, back, {-half, half}, {0, depth}), floor, storeys, roof,
                         backIsX == showsGable, materials, door});
    const int right = showsGable ? 1 : -side * half, inward = showsGable ? depth : depth / 2 + 1;
    if (hasChimney) buildings.back().chimney = behind(door, back, {right, right}, {inward, inward}).min;
}

Design designHouse(const SettlementSite& site, float urban, NoiseRng& rng) {
    Design design;
    design.showsGable = rng.unit() < 0.2F + 0.45F * urban;
    const int ridge = 8 + 2 * rng.between(0, 2), span = rng.unit() < 0.3F ? 8 : 6;
    design.width = design.showsGable ? span : ridge;
    design.depth = design.showsGable ? ridge : span;
    design.storeys = 1 + floorToInt(rng.unit() * 1.45F + 1.7F * urban);
    if (!design.showsGable && rng.unit() < 0.45F) design.wing = oneOf(std::array{-6, -4, 4, 5}, rng);
    applyStyle(styleOf(site), urban, rng, design);
    return design;
}

Design designBarn(const SettlementSite& site, NoiseRng& rng) {
    Design design{Purpose::Barn, 8, 10 + 2 * rng.between(0, 3), 1, Roof::Gable, true};
    applyStyle(styleOf(site), 0, rng, design);
    design.hasChimney = false;
    if (design.roof != Roof::Flat)
        design.materials = {Block::Planks, Block::Planks, Block::Timber, design.materials.roof};
    return design;
}

Design designHut(const SettlementSite& site) {
    NoiseRng rng = site.rngFor(SettlementSite::Choice::Hut);
    Design design{.width = 4, .depth = 4, .foundationDepth = 13};
    applyStyle(styleOf(site), 0, rng, design);
    return design;
}

Design designTower(const SettlementSite& site) {
    using enum Block;
    NoiseRng rng = site.rngFor(SettlementSite::Choice::Tower);
    const int side = site.rank == Rank::Town ? 8 : 4;
    const int storeys = site.rank == Rank::Town ? rng.between(11, 14) : rng.between(4, 5);
    const auto tower = [&](Roof roof, Materials made) {
        return Design{Purpose::Tower, side, side, storeys, roof, false, made};
    };
    switch (styleOf(site)) {
        case Style::Desert: return tower(Roof::Flat, {Adobe, Adobe, Plaster, Plaster});
        case Style::Southern: return tower(Roof::Hip, {Cobblestone, Masonry, Air, RoofTiles});
        default: return tower(Roof::Spire, {Cobblestone, Masonry, Air, Shingles});
    }
}

}  // namespace yonder::country
