#include "yonder/terrain/terrain.hpp"

#include "yonder/terrain/features/plants.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {
namespace {

constexpr int kLastLevelWithVillages = 3;

}  // namespace

Terrain::Terrain(WorldSettings settings, NetworkBudget budget)
    : land_(std::move(settings), budget), peakDensity_(treePeakDensity(land_)) {}

Survey Terrain::survey(StackKey key) const {
    Survey survey;
    survey.key = key;
    const ColumnPos first = survey.firstSample();
    survey.columns = land_.columns({{first.x, first.z}, {Survey::kSide, Survey::kSide}, key.voxelSize()}, key.level);

    const std::int64_t span = Survey::kSide * key.voxelSize();
    const Area reach = Area{first, {first.x + span, first.z + span}}.grown(PlantShape::kRadius);
    const std::vector<Village> villages =
        key.level <= kLastLevelWithVillages ? villagesIn(land_, reach) : std::vector<Village>();
    surveyVillages(villages, survey);
    surveyPlants(land_, villages, peakDensity_, survey);
    measure(survey);
    return survey;
}

void Terrain::measure(Survey& survey) const {
    const int level = survey.key.level;
    int lowest = INT32_MAX;
    int highest = INT32_MIN;
    for (const Column& column : survey.columns) {
        lowest = std::min(lowest, column.groundVoxel(level));
        highest = std::max(highest, voxelAbove(column.upper().height, level));
        if (column.water.stands) highest = std::max(highest, column.waterVoxel(level));
        const IndexRange caves = caveBand(settings(), column, level);
        survey.hasCaves |= caves.first < caves.end;
        for (const IndexRange band : {cliffBand(column, level), caves}) {
            if (band.first >= band.end) continue;
            lowest = std::min(lowest, band.first);
            highest = std::max(highest, band.end);
        }
    }
    if (!survey.canopy.empty()) highest += 2;
    for (const Plant& plant : survey.plants)
        highest = std::max(highest, static_cast<int>(plant.root.y + plant.shape->height) >> level);
    for (const House& house : survey.houses) highest = std::max(highest, (house.top() >> level) + 1);
    survey.lowestOpen = lowest;
    survey.highestSolid = highest;
}

void Terrain::fill(const Survey& survey, std::int64_t y, Chunk& chunk) const {
    const auto bottom = static_cast<int>(y * kChunkSize - 1);
    if (bottom > survey.highestSolid && emptyAt(bottom) == emptyAt(bottom + Survey::kSide - 1)) {
        chunk = Chunk(emptyAt(bottom));
        return;
    }
    const ChunkCanvas canvas{survey, chunk.edit(), bottom};
    fillGround(land_, canvas);
    if (canvas.top() >= survey.lowestOpen) {
        shapeCliffs(land_, canvas);
        carveCaves(land_, canvas);
        removeScraps(land_, canvas);
    }
    scatterOres(land_, canvas);
    drawHouses(canvas);
    drawPlants(canvas);
}

Chunk Terrain::generate(ChunkKey key) const {
    Chunk chunk;
    fill(survey(StackKey::of(key)), key.y, chunk);
    return chunk;
}

}  // namespace yonder
