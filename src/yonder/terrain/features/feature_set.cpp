#include "yonder/terrain/features/feature_set.hpp"

#include "yonder/terrain/features/buildings.hpp"
#include "yonder/terrain/features/old_houses.hpp"
#include "yonder/terrain/features/orchards.hpp"
#include "yonder/terrain/features/wild_plants.hpp"

namespace yonder {

std::vector<FeatureSourceMaker>& featureSources() {
    static std::vector<FeatureSourceMaker> makers{
        makeFeatureSource<OldHouses>,
        makeFeatureSource<WildPlants>,
        makeFeatureSource<Orchards>,
        makeFeatureSource<country::Buildings>,
    };
    return makers;
}

FeatureSet::FeatureSet(const FeatureInputs& inputs) {
    for (const FeatureSourceMaker make : featureSources()) sources_.push_back(make(inputs));
}

void FeatureSet::survey(const Landscape& land, Survey& survey) const {
    markGround(land, survey.grid(), survey.key.level, survey.columns);
    for (std::size_t source = 0; source < sources_.size(); ++source) {
        const std::size_t first = survey.features.size();
        sources_[source]->surveyColumns(land, survey);
        sources_[source]->place(land, areaOf(survey.grid()), survey.key.level, survey.features);
        for (PlacedFeature& feature : std::span(survey.features).subspan(first)) feature.source = source;
    }
}

void FeatureSet::draw(const ChunkCanvas& canvas) const {
    for (std::size_t source = 0; source < sources_.size(); ++source) {
        sources_[source]->drawColumns(canvas);
        for (const PlacedFeature& feature : canvas.survey.features) {
            if (feature.source == source) feature.model->draw(canvas, feature);
        }
    }
}

Digest FeatureSet::digestIn(const Landscape& land, StackKey key) const {
    Survey stack;
    stack.key = key;
    std::vector<PlacedFeature> features;
    for (const auto& source : sources_) {
        if (!source->readsOnlyTheLand()) source->place(land, areaOf(stack.grid()), key.level, features);
    }
    Digest digest;
    for (const PlacedFeature& feature : features) digest.add(feature.digest());
    return digest;
}

void FeatureSet::markGround(const Landscape& land, const Grid<2>& grid, int level, std::span<Column> columns) const {
    for (const auto& source : sources_) source->markGround(land, grid, level, columns);
}

std::vector<float> FeatureSet::treeCover(const Landscape& land, const Grid<2>& grid) const {
    std::vector<float> cover(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (const auto& source : sources_) source->markTreeCover(land, grid, cover);
    return cover;
}

std::vector<FeatureKind> FeatureSet::kinds() const {
    std::vector<FeatureKind> all;
    for (const auto& source : sources_) {
        if (sourcesOf(source->kind().name).front() == source.get()) all.push_back(source->kind());
    }
    return all;
}

std::vector<const FeatureSource*> FeatureSet::sourcesOf(std::string_view kind) const {
    std::vector<const FeatureSource*> found;
    for (const auto& source : sources_) {
        if (source->kind().name == kind) found.push_back(source.get());
    }
    return found;
}

std::vector<PlacedFeature> featuresBasedIn(const FeatureSource& source, const Landscape& land, const Area& area) {
    std::vector<PlacedFeature> features;
    source.place(land, area, 0, features);
    std::erase_if(features, [&](const PlacedFeature& feature) {
        return feature.kind.empty() || !area.contains(feature.base.column());
    });
    return features;
}

}  // namespace yonder
