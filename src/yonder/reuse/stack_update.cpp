#include "yonder/reuse/stack_update.hpp"

#include "yonder/terrain/country/groundwork/groundwork.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"

namespace yonder {
namespace {

/// Sets the evidence and the tape of the columns.
Survey surveyAfresh(const Terrain& terrain, StackKey key, Caves caves, StackInputs& provenance) {
    constexpr std::size_t kUsualTape = 64 << 10;
    ReadSet reads;

    SampleCache::Recording recording;
    recording.reserve(kUsualTape);
    Survey survey = terrain.surveyColumns(key, caves, SampleCache::recordingTo(recording), &reads);
    provenance.columns = DependencyDigest(terrain.land().topography(), std::move(reads));
    provenance.tape = std::make_shared<const SampleCache::Recording>(recording);  // A copy has no room to spare.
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

std::unique_ptr<StackUpdate> renewStack(const Terrain& terrain, StackKey key, Caves caves, const StackInputs* earlier,
                                        BuildOptions options, const std::atomic<bool>& cancelled) {
    const Landscape& land = terrain.land();
    const Digest relief = terrain.stageHashes().relief, blocks = terrain.stageHashes().blocks.at(key.level);
    auto renewal = std::make_unique<StackUpdate>();
    if (earlier != nullptr) renewal->provenance = *earlier;
    StackInputs& provenance = renewal->provenance;
    const bool hasSameRelief =
        earlier != nullptr && earlier->relief == relief && provenance.columns.holdsIn(land.topography());
    if (hasSameRelief && earlier->blocks == blocks && provenance.features.holdsIn(land.topography()) &&
        earlier->works == digestOfWorks(terrain, key, provenance.features)) {
        mapSurroundings(land, key, provenance.heights);
        renewal->isRelit = provenance.heights != earlier->heights;
        return renewal;
    }

    Survey survey = hasSameRelief && earlier->tape
                        ? terrain.surveyColumns(key, caves, SampleCache::playing(*earlier->tape))
                        : surveyAfresh(terrain, key, caves, provenance);
    ReadSet reads;

    terrain.surveyFeatures(survey, &reads);
    renewal->stack = buildStack(terrain, survey, options, cancelled, &reads);
    if (!renewal->stack) return nullptr;
    provenance.relief = relief;
    provenance.blocks = blocks;
    provenance.features = DependencyDigest(land.topography(), std::move(reads));
    provenance.works = digestOfWorks(terrain, key, provenance.features);
    provenance.heights = renewal->stack->surface.heights;
    return renewal;
}

}  // namespace yonder
