#pragma once

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// What a source is made from. All of it outlives the source.
struct FeatureInputs {
    const WorldSettings& world;
    const BlockTable& blocks;
    float treePeakDensity;  ///< The result of `treePeakDensity` in wild_plants.hpp.
};

struct FeatureKind {
    std::string_view name;  ///< The name that `export features --kinds` takes. Several sources may share one.
    /// Whether `find` takes the name too. That suits features which are rare enough to be worth a journey.
    bool isLandmark = true;
    bool isTree = false;  ///< Whether the trees mask counts it. Any other kind is a gap among the trees there.
};

/// Given the area of a survey's samples, returns the area of its stack with two more voxels on each side.
inline Area withTwoVoxelsMore(const Area& samples, int level) {
    const int voxel = 1 << level, shift = voxel - voxel / 2;
    return {{samples.min.x + shift - 2 * voxel, samples.min.z + shift - 2 * voxel},
            {samples.max.x + shift + voxel - 1, samples.max.z + shift + voxel - 1}};
}

/// Decides where the features of one kind stand. A source needs only `kind` and `place`: chunks, masks, searches,
/// exports and edits all follow from those. Immutable, so any number of threads may share one.
///
/// No chunk writes features into its neighbours. Instead, a source works out from hashes what reaches into an area, and
/// so gives the same answer whichever chunk asks, and in whatever order. It reads the land only through the `land` that
/// each call is given.
class FeatureSource {
public:
    virtual ~FeatureSource() = default;

    [[nodiscard]] virtual FeatureKind kind() const = 0;

    /// Adds every feature that reaches into `area` and is large enough to show at `level`. It may add some that do not
    /// reach in. Those that can overlap must come in the same order for any area.
    virtual void place(const Landscape& land, const Area& area, int level,
                       std::vector<PlacedFeature>& features) const = 0;

    /// The side of the squares in which it is quickest to ask `place` about a large area.
    [[nodiscard]] virtual int tileSide() const { return 512; }

    /// Whether its features follow from the parameters and from `land` alone. An edit can then keep a stack without
    /// placing them again to compare their digests.
    [[nodiscard]] virtual bool readsOnlyTheLand() const { return false; }

    /// Changes the top blocks of the columns of a grid, as a path does.
    virtual void markGround(const Landscape& /*land*/, const Grid<2>& /*grid*/, int /*level*/,
                            std::span<Column> /*columns*/) const {}

    // These two are for what a source has in every column, such as a distant canopy, rather than feature by feature.
    virtual void surveyColumns(const Landscape& /*land*/, Survey& /*survey*/) const {}
    virtual void drawColumns(const ChunkCanvas& /*canvas*/) const {}

    /// Updates the share of each place of a grid that lies under trees. By default, it sets the footprint of each
    /// feature to 1 for a tree and to 0 for anything else.
    virtual void markTreeCover(const Landscape& land, const Grid<2>& grid, std::span<float> cover) const {
        std::vector<PlacedFeature> features;
        place(land, areaOf(grid), levelForStep(grid.step), features);
        const float share = kind().isTree ? 1 : 0;
        for (const PlacedFeature& feature : features)
            eachPlaceIn(grid, feature.footprint, [&](std::size_t i, ColumnPos) { cover[i] = share; });
    }
};

}  // namespace yonder
