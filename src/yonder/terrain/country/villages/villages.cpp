// Where villages stand and how they are laid out. Each comes from a noise-based RNG seeded by its region.
#include "yonder/terrain/country/villages/villages.hpp"

#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

constexpr std::size_t kSitesTried = 3, kWatersideSites = 12;
constexpr int kFewestHouses = 4;
// With this margin, no stream can slip between the places where a house's ground is probed.
constexpr float kClearOfWater = 6;

bool isBuildable(const Column& column) {
    const LandSurface& surface = column.upper();
    return column.isFirm() && column.water.shore > kClearOfWater && surface.height > 2 &&
           surface.slopeSquared() < 0.16F && surface.biome != Biome::Swamp && column.works.use == LandUse::Wild;
}

/// A street that leaves the centre along one axis. Its own coordinates are distances along it and to its side.
struct Street {
    ColumnPos centre;
    bool alongX;
    int direction;

    [[nodiscard]] Area area(int fromAlong, int toAlong, int fromSide, int toSide) const {
        const auto [a0, a1] = std::minmax({fromAlong * direction, toAlong * direction});
        const auto [s0, s1] = std::minmax({fromSide, toSide});
        if (alongX) return {{centre.x + a0, centre.z + s0}, {centre.x + a1, centre.z + s1}};
        return {{centre.x + s0, centre.z + a0}, {centre.x + s1, centre.z + a1}};
    }
};

/// Sets the floor level with the highest ground under the house. Returns false if the ground is too uneven, wet or
/// hollow.
bool fitToGround(const ColumnSampler& land, House& house) {
    const Area& walls = house.walls;
    std::vector<ColumnPos> probes;
    probes.reserve(9);
    for (int i = 0; i < 9; ++i) {
        probes.push_back({walls.min.x + (walls.max.x - walls.min.x) * (i % 3) / 2,
                          walls.min.z + (walls.max.z - walls.min.z) * (i / 3) / 2});
    }
    int lowest = INT32_MAX;
    house.floor = INT32_MIN;
    for (const Column& column : land.columns(probes)) {
        if (!isBuildable(column)) return false;
        lowest = std::min(lowest, voxelAbove(column.upper().height, 0));
        house.floor = std::max(house.floor, voxelAbove(column.upper().height, 0));
    }
    return house.floor - lowest <= 2;
}

/// Lowers or raises the floor to the ground outside the door. Returns false if that ground cannot be built on.
bool levelWithDoorstep(const ColumnSampler& land, House& house) {
    const Column outside = land.column(house.doorstep());
    house.floor = voxelAbove(outside.upper().height, 0);
    return isBuildable(outside);
}

void buildStreet(const ColumnSampler& land, const Street& street, Biome biome, NoiseRng& rng, Village& village) {
    const bool arid = biome == Biome::Desert || biome == Biome::Mesa || biome == Biome::Savanna;
    const int length = rng.between(18, 42);
    int lastDoor = 0;
    for (const int side : {-1, 1}) {
        for (int along = rng.between(6, 9); along < length;) {
            const int width = 6 + 2 * rng.between(0, 2);
            const int depth = 4 + 2 * rng.between(1, 2);
            const int setback = rng.between(4, 6);
            House house{street.area(along, along + width, side * setback, side * (setback + depth))};
            house.wallHeight = rng.unit() < 0.25F ? 7 : 4;
            house.ridgeAlongX = street.alongX;
            house.doorOnLowSide = side > 0;
            house.wall = rng.unit() < 0.6F ? Block::Plaster : arid ? Block::Sandstone : Block::Planks;
            house.roof = rng.unit() < 0.75F ? Block::RoofTiles : arid ? Block::PaleClay : Block::Slate;
            const bool crowded = std::any_of(village.houses.begin(), village.houses.end(), [&](const House& other) {
                return other.walls.grown(3).overlaps(house.walls);
            });

            if (!crowded && fitToGround(land, house) &&
                (!land.rules().floorsMeetDoorsteps || levelWithDoorstep(land, house))) {
                const int door = along + width / 2;
                village.houses.push_back(house);
                village.paths.push_back(street.area(door, door, 0, side * setback));
                lastDoor = std::max(lastDoor, door);
            }
            along += width + rng.between(4, 7);
        }
    }
    if (lastDoor > 0) village.paths.push_back(street.area(0, lastDoor + 3, -1, 1));
}

std::optional<Village> layOut(const ColumnSampler& land, ColumnPos centre, NoiseRng rng) {
    const Column column = land.column(centre);
    if (!isBuildable(column)) return std::nullopt;
    Village village{{centre.x, voxelAbove(column.upper().height, 0), centre.z}, {}, {Area{centre, centre}.grown(3)}};
    for (int i = 0; i < 4; ++i) buildStreet(land, {centre, i < 2, i % 2 * 2 - 1}, column.upper().biome, rng, village);
    return village.houses.size() >= kFewestHouses ? std::optional(village) : std::nullopt;
}

/// For villages that keep to the water: of many sites, only the first few that lie beside it are tried.
void keepWatersideSites(const ColumnSampler& land, std::vector<ColumnPos>& sites) {
    constexpr float kNearest = 22, kFarthest = 70;
    constexpr int kRoughLevel = 5;  // This level shows where the water is, and costs far less to sample.
    std::vector<ColumnPos> kept;
    for (std::size_t i = 0; i < sites.size() && kept.size() < kSitesTried; ++i) {
        const Column rough = land.columns({{sites[i].x, sites[i].z}, {1, 1}, 1 << kRoughLevel}, kRoughLevel)[0];
        if (rough.water.shore >= Water::kFarShore || !isBuildable(rough)) continue;
        const float shore = land.column(sites[i]).water.shore;
        if (shore > kNearest && shore < kFarthest) kept.push_back(sites[i]);
    }
    sites = std::move(kept);
}

std::uint64_t seedOfRegion(const WorldSettings& world, RegionKey region) {
    return deriveSeed(deriveSeed(seedFor(world, "villages"), region[0]), region[1]);
}

/// The candidate sites for a region's village. They come from hashes alone, without sampling the ground.
std::vector<ColumnPos> sitesOf(const WorldSettings& world, RegionKey region) {
    const auto& [spacing, chance] = world.villages;
    NoiseRng rng(seedOfRegion(world, region));
    if (rng.unit() >= chance) return {};
    std::vector<ColumnPos> sites(GenerationRules::of(world).villagesKeepToWater ? kWatersideSites : kSitesTried);
    for (ColumnPos& site : sites) {
        site.x = region[0] * spacing + rng.between(Village::kRadius, spacing - 1 - Village::kRadius);
        site.z = region[1] * spacing + rng.between(Village::kRadius, spacing - 1 - Village::kRadius);
    }
    return sites;
}

/// The first site that works wins.
std::optional<Village> villageOf(const ColumnSampler& land, RegionKey region, std::vector<ColumnPos> sites) {
    if (land.rules().villagesKeepToWater) keepWatersideSites(land, sites);
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (auto village = layOut(land, sites[i], NoiseRng(deriveSeed(seedOfRegion(land.settings(), region), i))))
            return village;
    }
    return std::nullopt;
}

}  // namespace

int House::top() const {
    const auto depth = static_cast<int>(ridgeAlongX ? walls.max.z - walls.min.z : walls.max.x - walls.min.x);
    return floor + wallHeight + depth / 2 + 2;
}

ColumnPos House::doorstep() const {
    const Area outside = walls.grown(1);
    const ColumnPos side = doorOnLowSide ? outside.min : outside.max;
    return ridgeAlongX ? ColumnPos{walls.middle().x, side.z} : ColumnPos{side.x, walls.middle().z};
}

std::vector<ColumnPos> Village::streetEnds() const {
    constexpr int kWidth = 3;  // The width of a street. The green is wider, and a path to a door narrower.
    std::vector<ColumnPos> ends;
    for (const Area& path : paths) {
        if (path.max.z - path.min.z + 1 == kWidth) ends.push_back({path.min.x + (path.max.x - centre.x), centre.z});
        if (path.max.x - path.min.x + 1 == kWidth) ends.push_back({centre.x, path.min.z + (path.max.z - centre.z)});
    }
    return ends;
}

bool Village::clears(ColumnPos place) const {
    constexpr int kBesideAHouse = 7;  // One more than the radius of the widest tree outside a forest.
    constexpr int kBesideAPath = 4;
    if (!Area{place, place}.grown(kRadius).contains(centre.column())) return false;
    const auto isByHouse = [&](const House& house) { return house.walls.grown(kBesideAHouse).contains(place); };
    const auto isByPath = [&](const Area& path) { return path.grown(kBesideAPath).contains(place); };
    return std::any_of(houses.begin(), houses.end(), isByHouse) || std::any_of(paths.begin(), paths.end(), isByPath);
}

std::vector<Village> OldVillages::within(const Topography& land, const Area& area) const {
    const int spacing = land.settings().villages.spacing;
    const auto isNear = [&](ColumnPos site) { return area.grown(Village::kRadius).contains(site); };
    std::vector<Village> villages;
    if (land.settings().settlements.enabled) return villages;
    for (std::int64_t z = floorDiv(area.min.z, spacing); z <= floorDiv(area.max.z, spacing); ++z) {
        for (std::int64_t x = floorDiv(area.min.x, spacing); x <= floorDiv(area.max.x, spacing); ++x) {
            // Most chunks are near no site.
            const std::vector<ColumnPos> sites = sitesOf(land.settings(), {x, z});
            if (std::none_of(sites.begin(), sites.end(), isNear)) continue;
            const auto found = regions_.getOrMake(land, {x, z}, [&](const Topography& recorded) {
                return villageOf(country::SettledLand(recorded, plans_), {x, z}, sites);
            });
            if (const std::optional<Village>& village = *found; village && isNear(village->centre.column()))
                villages.push_back(*village);
        }
    }
    return villages;
}

}  // namespace yonder
