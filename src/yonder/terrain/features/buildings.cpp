#include "yonder/terrain/features/buildings.hpp"

#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/country/groundwork/far_country.hpp"

namespace yonder::country {
namespace {

/// One column of a building or its eaves.
struct BuildingColumn {
    const Building& building;
    ColumnPos place;
    /// The distances in from the nearest gable wall, and from the nearest wall under the eaves.
    int fromEnd, fromSide;
    int fromMiddle;  ///< The distance from the middle of the wall that the column is in.
    int halfWall;    ///< Half the length of that wall.

    BuildingColumn(const Building& owner, ColumnPos at) : building(owner), place(at) {
        const Area& walls = building.walls;
        const auto x = static_cast<int>(std::min(at.x - walls.min.x, walls.max.x - at.x));
        const auto z = static_cast<int>(std::min(at.z - walls.min.z, walls.max.z - at.z));
        fromEnd = building.ridgeAlongX ? x : z;
        fromSide = building.ridgeAlongX ? z : x;
        fromMiddle = static_cast<int>(std::abs(x == 0 ? at.z - walls.middle().z : at.x - walls.middle().x));
        halfWall = fromMiddle + std::max(x, z);
    }

    [[nodiscard]] int inset() const { return std::min(fromEnd, fromSide); }

    /// The height above the floor of the first block over the roof.
    [[nodiscard]] int roofTop() const {
        const bool hasGables = building.roof == Roof::Gable || building.roof == Roof::LowGable;
        return building.eaves() + building.riseAt(hasGables ? fromSide : inset());
    }

    [[nodiscard]] bool hasWindowAt(int y) const {
        constexpr int kBelfry = 5, kTowerFloor = 9;
        if (building.purpose == Purpose::Tower)
            return y >= building.eaves() - kBelfry ? y < building.eaves() - 2 && fromMiddle % 2 == 1
                                                   : fromMiddle == 0 && y % kTowerFloor >= kTowerFloor - 2;
        if (building.purpose == Purpose::Barn || y % Building::kStorey != 1) return false;
        if (y >= building.eaves()) return fromMiddle == 0 && y < roofTop() - 3;
        return halfWall < 4 ? fromMiddle == (y > 1 ? 1 : 2)
                            : fromMiddle == halfWall - 2 || (fromMiddle == 0 && y > 1 && halfWall > 4);
    }

    /// The block of a wall at `y` blocks above the floor.
    [[nodiscard]] Block blockAt(int y) const {
        const Materials& made = building.materials;
        const bool isBarn = building.purpose == Purpose::Barn,
                   isFramed = made.frame != Block::Air && (y >= Building::kStorey || made.base == made.wall);
        if (building.door && Area{*building.door, *building.door}.grown(isBarn ? 1 : 0).contains(place) &&
            y < (isBarn ? 3 : 2))
            return Block::Air;
        if (building.door == place && y == 2) return Block::Timber;
        const bool isCorner = fromEnd == fromSide;
        if (isFramed &&
            (isCorner || (y == Building::kStorey && building.storeys > 1 && building.purpose != Purpose::Tower)))
            return made.frame;
        if (!isCorner && hasWindowAt(y)) return Block::Window;
        return y < Building::kStorey ? made.base : made.wall;
    }
};

void drawBuildingColumn(const ChunkCanvas& canvas, int index, const BuildingColumn& column) {
    const Building& building = column.building;
    const int floor = building.floor, top = floor + column.roofTop();
    const int thickness = building.roof == Roof::Spire && column.inset() > 0  ? 4
                          : building.roof == Roof::Flat || column.inset() < 0 ? 1
                                                                              : 2;
    if (column.inset() < 0)
        return building.roof == Roof::Flat ? void() : canvas.fill(index, top - thickness, top, building.materials.roof);
    const int ground = canvas.survey.columns[index].groundVoxel(0);
    canvas.fill(index, std::min(ground, floor) - 1, floor, column.inset() == 0 ? Block::Cobblestone : Block::Planks);
    for (int y = floor; y < top - thickness; ++y)
        canvas.fill(index, y, y + 1, column.inset() == 0 ? column.blockAt(y - floor) : Block::Air);
    const bool isParapet = building.roof == Roof::Flat && column.inset() == 0;
    canvas.fill(index, top - thickness, top, isParapet ? building.materials.wall : building.materials.roof);
    if (building.chimney == column.place) canvas.fill(index, floor, building.top(), Block::Cobblestone);
}

/// At coarse levels a building is solid, with a window here and there to shine at night.
void drawCoarseBuildingColumn(const ChunkCanvas& canvas, int index, const BuildingColumn& column) {
    const Building& building = column.building;
    const int level = canvas.level(), ground = canvas.survey.columns[index].groundVoxel(level);
    const int top =
        std::max(voxelAbove(static_cast<float>(building.floor + column.roofTop()), level), level > 2 ? ground + 1 : 0);
    const int eaves = std::min(voxelAbove(static_cast<float>(building.floor + building.eaves()), level), top - 1);
    for (int y = std::min(ground, building.floor >> level); y < eaves; ++y) {
        const bool isLit = building.purpose == Purpose::House && level <= 2 &&
                           worldHash<3>(0, {column.place.x, y, column.place.z}) % 5 == 0;
        canvas.fill(index, y, y + 1, isLit ? Block::Window : building.materials.wall);
    }
    canvas.fill(index, eaves, top,
                column.fromEnd >> level == 0 && building.roof == Roof::Gable ? building.materials.wall
                                                                             : building.materials.roof);
    canvas.fill(index, top - 1, top, building.materials.roof);
}

void drawBuilding(const ChunkCanvas& canvas, const Building& building) {
    const Survey& survey = canvas.survey;
    const int level = canvas.level();
    if (building.top() >> level < canvas.bottom - 1) return;
    // A tower must not slip between the samples.
    const ColumnPos middle = building.walls.middle();
    const std::int64_t half = survey.key.voxelSize() / 2;
    const Area area =
        level == 0 ? building.walls.grown(1)
        : building.purpose == Purpose::Tower
            ? building.walls.joined({{middle.x - half, middle.z - half}, {middle.x + half - 1, middle.z + half - 1}})
            : building.walls;
    survey.eachColumnIn(area, [&](int index, ColumnPos place) {
        if (level == 0) return drawBuildingColumn(canvas, index, BuildingColumn(building, place));
        drawCoarseBuildingColumn(
            canvas, index, BuildingColumn(building, building.purpose == Purpose::Tower && level > 2 ? middle : place));
    });
}

void drawTunnel(const ChunkCanvas& canvas, int index, const Tunnel& tunnel) {
    canvas.fill(index, tunnel.bottom, tunnel.top, Block::Masonry);
    if (tunnel.floor == tunnel.ceiling) return;
    canvas.fill(index, tunnel.floor - 1, tunnel.floor, Block::Paving);
    canvas.fill(index, tunnel.floor, tunnel.ceiling, Block::Air);
    if (tunnel.hasLamp) canvas.fill(index, tunnel.ceiling, tunnel.top, Block::Crystal);
}

class BuildingModel final : public FeatureModel {
public:
    explicit BuildingModel(const Building& building) : building_(building) {}

    void draw(const ChunkCanvas& canvas, const PlacedFeature& /*feature*/) const override {
        drawBuilding(canvas, building_);
    }
    [[nodiscard]] Digest digest() const override { return building_.digest(); }
    [[nodiscard]] bool digs() const override { return false; }
    [[nodiscard]] int highestVoxel(int top, int level, int groundTop) const override {
        return std::max((top >> level) + 2, groundTop + 1);
    }

    [[nodiscard]] std::vector<FeatureProperty> properties() const override {
        const Building& one = building_;
        if (!one.door) return {};
        return Dwelling{kPurposeNames[static_cast<std::size_t>(one.purpose)],
                        one.walls,
                        *one.door,
                        one.ridge() - one.floor,
                        one.materials.wall,
                        one.materials.roof}
            .properties();
    }

private:
    Building building_;
};

}  // namespace

void Buildings::place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const {
    if (land.country() == nullptr || level > kLastPaintedLevel) return;
    const Area near = withTwoVoxelsMore(area, level);  // Eaves stand out, and a tower is drawn at least one voxel wide.
    const auto add = [&](const Building& building) {
        features.push_back(
            placeDwelling(building.walls, building.floor, building.top(), std::make_shared<BuildingModel>(building)));
        if (!building.door) features.back().kind = {};  // A wing does not count as a separate house.
    };
    if (level > kLastBuiltLevel) {
        for (const Building& tower : towersFromAfar(*land.country(), near, level)) add(tower);
        return;
    }
    for (const auto& works : land.country()->earthworksIn(near)) {
        for (const Building& building : works->parish().buildings) {
            if (building.walls.overlaps(near)) add(building);
        }
    }
}

void Buildings::surveyColumns(const Landscape& land, Survey& survey) const {
    const auto hasWorks = [](const Column& column) {
        return column.works.use == LandUse::Road || column.works.isBuilt() || column.tunnel.isThere();
    };
    survey.hasWorks = land.country() != nullptr && survey.key.level <= kLastPaintedLevel &&
                      std::any_of(survey.columns.begin(), survey.columns.end(), hasWorks);
}

void Buildings::drawColumns(const ChunkCanvas& canvas) const {
    constexpr int kHeadroom = 5;
    for (int index = 0; canvas.survey.hasWorks && index < Survey::kSide * Survey::kSide; ++index) {
        const Column& column = canvas.survey.columns[index];
        const Construction& works = column.works;
        if (works.use == LandUse::Road && canvas.level() == 0) {
            const int surface = works.isBuilt() ? works.top : column.groundVoxel(0);
            for (int y = std::max(surface, canvas.bottom); y < std::min(surface + kHeadroom, canvas.top()); ++y)
                canvas.column(index)[y - canvas.bottom] = Block::Air;
        }
        drawTunnel(canvas, index, column.tunnel);
        if (!works.isBuilt()) continue;
        if (works.use == LandUse::Hedge) {  // A hedge fills only air, so the trunks of its trees stay.
            for (int y = std::max<int>(works.bottom, canvas.bottom); y < std::min<int>(works.top, canvas.top()); ++y) {
                if (Block& block = canvas.column(index)[y - canvas.bottom]; block == Block::Air) block = works.body;
            }
            continue;
        }
        canvas.fill(index, works.bottom, works.top - 1, works.body);
        canvas.fill(index, works.top - 1, works.top, works.cap);
    }
}

}  // namespace yonder::country
