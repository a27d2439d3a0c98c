#include "yonder/reuse/stack_update.hpp"

#include "yonder/terrain/country/groundwork/groundwork.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"

namespace yonder {
namespace {

/// Surveys the columns from scratch, and records in `inputs` what land they read and their cached samples.
Survey surveyFromScratch(const Terrain& terrain, StackKey key, Caves caves, StackInputs& inputs) {
    constexpr std::size_t kUsualRecordingBytes = 64 << 10;
    ReadSet reads;

    SampleCache::Buffer buffer;
    buffer.reserve(kUsualRecordingBytes);
    Survey survey = terrain.surveyColumns(key, caves, SampleCache::writingTo(buffer), &reads);
    inputs.columns = DependencyDigest(terrain.land().topography(), std::move(reads));
    inputs.cachedSamples = std::make_shared<const SampleCache::Buffer>(buffer);  // The copy has no spare capacity.
    return survey;
}

Digest digestOfWorks(const Terrain& terrain, StackKey key, const DependencyDigest& features) {
    const Landscape& land = terrain.land();
    Digest digest = terrain.features().digestIn(land, key);
    if (land.country() == nullptr) return digest;
    ReadSet reads{features.reads().areas, {}};
    reads.add(key.area().grown(3 * key.voxelSize() + PlantShape::kRadius));
    for (const Area& area : reads.areas) {
        if (const Digest part = country::digestOfWorks(*land.country(), area, key.level); part != Digest())
            digest.add(part);
    }
    return digest;
}

}  // namespace

std::unique_ptr<StackUpdate> updateStack(const Terrain& terrain, StackKey key, Caves caves, const StackInputs* earlier,
                                         BuildOptions options, const std::atomic<bool>& cancelled) {
    const Landscape& land = terrain.land();
    const Digest relief = terrain.stageHashes().relief, blocks = terrain.stageHashes().blocks.at(key.level);
    auto update = std::make_unique<StackUpdate>();
    if (earlier != nullptr) update->inputs = *earlier;
    StackInputs& inputs = update->inputs;
    const bool hasSameRelief =
        earlier != nullptr && earlier->relief == relief && inputs.columns.holdsIn(land.topography());
    if (hasSameRelief && earlier->blocks == blocks && inputs.features.holdsIn(land.topography()) &&
        earlier->works == digestOfWorks(terrain, key, inputs.features)) {
        mapSurroundings(land, key, inputs.heights);
        update->hasNewHeights = inputs.heights != earlier->heights;
        return update;
    }

    Survey survey = hasSameRelief && earlier->cachedSamples
                        ? terrain.surveyColumns(key, caves, SampleCache::readingFrom(*earlier->cachedSamples))
                        : surveyFromScratch(terrain, key, caves, inputs);
    ReadSet reads;

    terrain.surveyFeatures(survey, &reads);
    update->stack = buildStack(terrain, survey, options, cancelled, &reads);
    if (!update->stack) return nullptr;
    inputs.relief = relief;
    inputs.blocks = blocks;
    inputs.features = DependencyDigest(land.topography(), std::move(reads));
    inputs.works = digestOfWorks(terrain, key, inputs.features);
    inputs.heights = update->stack->surface.heights;
    return update;
}

}  // namespace yonder
