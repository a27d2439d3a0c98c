#include "yonder/terrain/features/forest.hpp"

#include "yonder/terrain/features/flora.hpp"

namespace yonder {
namespace {

constexpr int kSquare = 8;
// The side of the larger squares that have one giant each, counted in small squares.
constexpr int kGiantsSquare = 7;
constexpr int kLastLevelWithCrowns = 2;

/// The one place in a square where a plant may stand.
struct TreeSite {
    ColumnPos root;
    std::uint32_t hash;
    bool isGiant;
    bool isOvershadowed;  ///< Whether a giant stands in the next square.
};

class TreeSites {
public:
    explicit TreeSites(const WorldSettings& settings)
        : seed_(seedFor(settings, "sites")), giants_(settings.forest.giants) {}

    [[nodiscard]] TreeSite in(std::int64_t x, std::int64_t z) const {
        const std::uint32_t hash = worldHash<2>(seed_, {x, z});
        const std::int64_t groveX = floorDiv(x, kGiantsSquare), groveZ = floorDiv(z, kGiantsSquare);
        const std::uint32_t grove = worldHash<2>(seed_ + 1, {groveX, groveZ});
        // Neither a tree nor a giant stands at the edge of its square, where it could touch the next.
        const auto inset = [](std::uint32_t bits, std::uint32_t side) {
            return 1 + static_cast<int>((bits & 0xFF) % (side - 2));
        };
        const std::int64_t toGiant = std::abs(groveX * kGiantsSquare + inset(grove, kGiantsSquare) - x) +
                                     std::abs(groveZ * kGiantsSquare + inset(grove >> 8, kGiantsSquare) - z);
        const bool hasGiant = toUnit(grove) < giants_;
        return {{x * kSquare + inset(hash >> 8, kSquare), z * kSquare + inset(hash >> 14, kSquare)},
                hash,
                hasGiant && toGiant == 0,
                hasGiant && toGiant == 1};
    }

private:
    std::uint64_t seed_;
    float giants_;
};

const PlantShape* plantOn(const TreeSite& site, const Column& column, const WorldSettings& settings) {
    constexpr float kDeepInTheWood = 0.8F;
    if (column.woods < kDeepInTheWood) return choosePlant(column, settings, site.hash);
    if (site.isOvershadowed) return nullptr;
    const PlantShape* plant = choosePlant(column, settings, site.isGiant ? site.hash & 0xFF : site.hash);
    return plant != nullptr && site.isGiant ? &treeOfTheWood(column, settings, site.hash, true) : plant;
}

/// The canopy over a column: the tree of the column's own square, as a dome that reaches the ground. Nothing could be
/// seen under the crown at this distance.
Canopy crownOver(const TreeSite& site, ColumnPos place, const Column& column, const WorldSettings& settings) {
    constexpr float kClosed = 0.55F, kDroop = 0.012F, kLowest = 0.6F;
    constexpr int kLowestTree = 6;
    const auto isTree = [](const PlantShape* plant) { return plant != nullptr && plant->height >= kLowestTree; };
    const PlantShape* tree = plantOn(site, column, settings);
    if (!isTree(tree) && column.woods > kClosed && canopyOver(column, 0, settings, 0) != Block::Air)
        tree = &treeOfTheWood(column, settings, site.hash);
    if (!isTree(tree)) return {};
    const std::int64_t x = place.x - site.root.x, z = place.z - site.root.z;
    if (column.woods <= kClosed && x * x + z * z > std::int64_t{tree->radius} * tree->radius) return {};
    const float droop = static_cast<float>(x * x + z * z) * kDroop * (tree->leaves == Block::Needles ? 2.0F : 1.0F);
    return {tree->leaves, static_cast<std::uint8_t>(static_cast<float>(tree->height) * std::max(1 - droop, kLowest))};
}

}  // namespace

std::vector<Plant> plantForest(const Landscape& land, std::span<const Village> villages, const Area& area) {
    const TreeSites all(land.settings());
    const Area reach = area.grown(PlantShape::kRadius);
    std::vector<TreeSite> sites;
    std::vector<ColumnPos> roots;
    for (std::int64_t z = floorDiv(reach.min.z, kSquare); z * kSquare <= reach.max.z; ++z) {
        for (std::int64_t x = floorDiv(reach.min.x, kSquare); x * kSquare <= reach.max.x; ++x) {
            const TreeSite site = all.in(x, z);
            const Area crown =
                Area{site.root, site.root}.grown(site.isGiant ? PlantShape::kRadius : PlantShape::kScatteredRadius);
            if (!crown.overlaps(area) || isInAny(villages, site.root)) continue;
            sites.push_back(site);
            roots.push_back(site.root);
        }
    }
    const std::vector<Column> columns = land.columns(roots);
    std::vector<Plant> plants;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (const PlantShape* shape = plantOn(sites[i], columns[i], land.settings()))
            plants.push_back({roots[i], columns[i], shape});
    }
    return plants;
}

void surveyForestCanopy(const WorldSettings& settings, std::span<const Village> villages, Survey& survey) {
    const TreeSites sites(settings);
    const bool showsLoneTrees = survey.key.level <= kLastLevelWithCrowns;
    survey.canopy.resize(survey.columns.size());
    for (int i = 0; i < Survey::kColumnCount; ++i) {
        const Column& column = survey.columns[i];
        const ColumnPos place = survey.placeOf(i);
        if ((column.woods == 0 && !showsLoneTrees) || isInAny(villages, place)) continue;
        if (showsLoneTrees) {
            survey.canopy[i] =
                crownOver(sites.in(floorDiv(place.x, kSquare), floorDiv(place.z, kSquare)), place, column, settings);
        } else {
            constexpr float kMeanHeight = 17;
            survey.canopy[i] = {canopyOver(column, 0, settings, saturate(0.5F + column.detail * 2)),
                                static_cast<std::uint8_t>(kMeanHeight * column.woods)};
        }
    }
}

}  // namespace yonder
