#pragma once

#include "yonder/terrain/features/feature_source.hpp"

namespace yonder {

using FeatureSourceMaker = std::unique_ptr<const FeatureSource> (*)(const FeatureInputs& inputs);

template <class Source>
std::unique_ptr<const FeatureSource> makeFeatureSource(const FeatureInputs& inputs) {
    return std::make_unique<Source>(inputs);
}

/// Every source of features, in the order in which they are drawn. Add to the list only before the first world is made.
std::vector<FeatureSourceMaker>& featureSources();

/// The way in to this folder: one of each source, for one world. Immutable, so any number of threads may share one.
class FeatureSet {
public:
    explicit FeatureSet(const FeatureInputs& inputs);

    /// Given a survey's columns, adds the features that reach into it.
    void survey(const Landscape& land, Survey& survey) const;

    void draw(const ChunkCanvas& canvas) const;

    /// A digest of those features of a stack that may change without the parameters or the land changing.
    [[nodiscard]] Digest digestIn(const Landscape& land, StackKey key) const;

    /// Calls FeatureSource::markGround for every source.
    void markGround(const Landscape& land, const Grid<2>& grid, int level, std::span<Column> columns) const;

    /// The share of each place of a grid that lies under trees.
    [[nodiscard]] std::vector<float> treeCover(const Landscape& land, const Grid<2>& grid) const;

    /// The kinds of feature, each listed once, in the order of the sources.
    [[nodiscard]] std::vector<FeatureKind> kinds() const;

    [[nodiscard]] std::vector<const FeatureSource*> sourcesOf(std::string_view kind) const;

private:
    std::vector<std::unique_ptr<const FeatureSource>> sources_;
};

/// The named features of a source whose base is in `area`. Areas that tile the map give each feature exactly once.
std::vector<PlacedFeature> featuresBasedIn(const FeatureSource& source, const Landscape& land, const Area& area);

}  // namespace yonder
