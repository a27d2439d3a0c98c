#include "yonder/terrain/world/terrain.hpp"

#include "yonder/terrain/features/wild_plants.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {

Terrain::Terrain(WorldSettings settings, TerrainBudget budget, const Terrain* earlier)
    : blocks_(settings),
      land_(std::move(settings), budget, earlier != nullptr ? &earlier->land_ : nullptr),
      peakDensity_(treePeakDensity(land_)),
      features_({land_.settings(), blocks_, peakDensity_}) {}

Survey Terrain::survey(StackKey key, Caves caves) const {
    Survey survey = surveyColumns(key, caves);
    surveyFeatures(survey, nullptr);
    return survey;
}

Survey Terrain::surveyColumns(StackKey key, Caves caves, SampleCache cache, ReadSet* reads) const {
    Survey survey;
    survey.key = key;
    survey.caves = caves;
    survey.columns = land_.recordingTo(reads).columns(survey.grid(), key.level, cache);
    return survey;
}

void Terrain::surveyFeatures(Survey& survey, ReadSet* reads) const {
    features_.survey(land_.recordingTo(reads), survey);
    measure(survey);
}

void Terrain::measure(Survey& survey) const {
    const int level = survey.key.level;
    const CaveBands caveBand(settings(), level, survey.caves);
    // Rounding keeps the order of heights, so only the lowest and the highest need rounding.
    float deepest = survey.columns[0].ground.height, tallest = deepest;
    int lowest = INT32_MAX;
    int highest = INT32_MIN;
    const auto widen = [&](IndexRange band) {
        if (band.first >= band.end) return false;
        lowest = std::min(lowest, band.first);
        highest = std::max(highest, band.end);
        return true;
    };
    for (const Column& column : survey.columns) {
        deepest = std::min(deepest, column.ground.height);
        tallest = std::max(tallest, column.upper().height);
        if (column.water.stands) widen({column.groundVoxel(level), column.waterVoxel(level)});
        if (column.works.isBuilt()) widen({column.works.bottom, column.works.top});
        widen({column.tunnel.bottom, column.tunnel.top});
        if (widen(caveBand(column))) survey.hasCaves = true;
        if (widen(cliffBand(column, level))) survey.hasCliffs = true;
    }
    lowest = std::min(lowest, voxelAbove(deepest, level));
    highest = std::max(highest, voxelAbove(tallest, level));
    int tallestCanopy = 0;
    for (const Canopy& canopy : survey.canopy) tallestCanopy = std::max(tallestCanopy, int{canopy.height});
    if (!survey.canopy.empty()) highest += std::max(2, (tallestCanopy >> level) + 1);
    for (const PlacedFeature& feature : survey.features) {
        highest = std::max(highest, feature.model->highestVoxel(feature.top, level, voxelAbove(tallest, level)));
        if (feature.model->digs()) lowest = std::min(lowest, feature.bottom >> level);
    }
    survey.lowestOpen = lowest;
    survey.highestSolid = highest;
}

void Terrain::fill(const Survey& survey, std::int64_t y, Chunk& chunk, ReadSet* reads) const {
    const auto bottom = static_cast<int>(y * kChunkSize - 1);
    if (bottom > survey.highestSolid && emptyAt(bottom) == emptyAt(bottom + Survey::kSide - 1)) {
        chunk = Chunk(emptyAt(bottom));
        return;
    }
    const Landscape land = land_.recordingTo(reads);
    const ChunkCanvas canvas{survey, chunk.edit(), bottom};
    fillGround(land, canvas);
    if (canvas.top() >= survey.lowestOpen) {
        shapeCliffs(land, canvas);
        carveCaves(land, canvas);
        removeScraps(land, canvas);
        cementOverhangs(land, canvas);
    }
    scatterOres(land, canvas);
    features_.draw(canvas);
}

Chunk Terrain::generate(ChunkKey key) const {
    Chunk chunk;
    fill(survey(StackKey::of(key)), key.y, chunk);
    return chunk;
}

}  // namespace yonder
