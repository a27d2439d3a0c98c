#include "yonder/terrain/features/old_houses.hpp"

namespace yonder {
namespace {

/// A column of a house in the house's own frame: `along` the ridge and `across` it, both 0 at the lowest corner.
struct HouseColumn {
    const House& house;
    int along, across, length, depth;

    HouseColumn(const House& owner, ColumnPos place) : house(owner) {
        along = static_cast<int>(place.x - house.walls.min.x);
        across = static_cast<int>(place.z - house.walls.min.z);
        length = static_cast<int>(house.walls.max.x - house.walls.min.x);
        depth = static_cast<int>(house.walls.max.z - house.walls.min.z);
        if (!house.ridgeAlongX) {
            std::swap(along, across);
            std::swap(length, depth);
        }
    }

    [[nodiscard]] bool isWithinWalls() const { return along >= 0 && along <= length && across >= 0 && across <= depth; }
    [[nodiscard]] bool isGable() const { return along == 0 || along == length; }
    [[nodiscard]] bool isUnderEaves() const { return across == 0 || across == depth; }

    /// The height of the roof's upper block, above the floor.
    [[nodiscard]] int roofHeight() const { return house.wallHeight + std::min(across, depth - across) + 1; }

    /// What is `y` blocks above the floor, within the walls and below the roof.
    [[nodiscard]] Block blockAt(int y) const {
        if (!isGable() && !isUnderEaves()) return Block::Air;
        if (isGable() && isUnderEaves()) return Block::Log;
        const bool isDoorWall = across == (house.doorOnLowSide ? 0 : depth);
        if (isDoorWall && along == length / 2 && y < 2) return Block::Air;
        if (y == 0) return Block::Cobblestone;
        if (y == 3) return Block::Log;
        const int fromMiddle = isGable() ? across - depth / 2 : along - length / 2;
        return y % 4 == 1 && (fromMiddle == 2 || fromMiddle == -2) ? Block::Window : house.wall;
    }
};

void drawHouseColumn(const ChunkCanvas& canvas, int index, const HouseColumn& column) {
    const House& house = column.house;
    const int roof = house.floor + column.roofHeight();
    if (canvas.level() > 0) {
        const int top = voxelAbove(static_cast<float>(roof + 1), canvas.level());
        if (column.isWithinWalls()) canvas.fill(index, (house.floor - 2) >> canvas.level(), top, house.wall);
        return canvas.fill(index, top - 1, top, house.roof);
    }
    if (column.isWithinWalls()) {
        const int ground = voxelAbove(canvas.survey.columns[index].upper().height, 0);
        canvas.fill(index, std::max(ground - 1, house.floor - House::kFoundation), house.floor, Block::Cobblestone);
        if (!column.isGable() && !column.isUnderEaves())
            canvas.fill(index, house.floor - 1, house.floor, Block::Planks);
        for (int y = house.floor; y < roof - 1; ++y) canvas.fill(index, y, y + 1, column.blockAt(y - house.floor));
    }
    canvas.fill(index, roof - 1, roof + 1, house.roof);
}

class HouseModel final : public FeatureModel {
public:
    explicit HouseModel(const House& house) : house_(house) {}

    void draw(const ChunkCanvas& canvas, const PlacedFeature& feature) const override {
        canvas.survey.eachColumnIn(feature.footprint, [&](int index, ColumnPos place) {
            drawHouseColumn(canvas, index, HouseColumn(house_, place));
        });
    }

    [[nodiscard]] Digest digest() const override {
        const auto [low, high] = house_.walls;
        return Digest().add(high.x - low.x, high.z - low.z, house_.wallHeight, house_.ridgeAlongX, house_.doorOnLowSide,
                            house_.wall, house_.roof);
    }

    [[nodiscard]] std::vector<FeatureProperty> properties() const override {
        return Dwelling{"house", house_.walls, house_.doorstep(), house_.top() - house_.floor, house_.wall, house_.roof}
            .properties();
    }

    [[nodiscard]] bool digs() const override { return false; }
    [[nodiscard]] int highestVoxel(int top, int level, int /*groundTop*/) const override { return (top >> level) + 1; }

private:
    House house_;
};

}  // namespace

std::vector<Village> villagesShownIn(const Landscape& land, const Area& area, int level) {
    return level <= lastLevelWithVillages(land.settings()) ? land.villagesIn(area) : std::vector<Village>();
}

void OldHouses::place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const {
    // This margin is wider than the houses need. It decides which chunks a stack has, and those must not change in
    // released worlds.
    constexpr int kMargin = 11;
    const Area near = Area{area.min, {area.max.x + (1 << level), area.max.z + (1 << level)}}.grown(kMargin);
    for (const Village& village : villagesShownIn(land, near, level)) {
        for (const House& house : village.houses)
            features.push_back(
                placeDwelling(house.walls, house.floor, house.top(), std::make_shared<HouseModel>(house)));
    }
}

void OldHouses::markGround(const Landscape& land, const Grid<2>& grid, int level, std::span<Column> columns) const {
    const auto tread = [&](std::size_t index, ColumnPos /*place*/) {
        Column& column = columns[index];
        if (column.isFirm()) (column.hasIsland() ? column.island : column.ground).top = Block::Path;
    };
    for (const Village& village : villagesShownIn(land, areaOf(grid), level)) {
        for (const Area& path : village.paths) eachPlaceIn(grid, path, tread);
    }
}

}  // namespace yonder
