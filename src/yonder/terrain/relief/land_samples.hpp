#pragma once

#include <vector>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/column.hpp"
#include "yonder/terrain/drainage/valleys.hpp"
#include "yonder/terrain/relief/layers.hpp"
#include "yonder/terrain/relief/sample_cache.hpp"

namespace yonder {

/// Says which samples of a LandSamples become columns, and where each one's neighbours are. The other samples serve
/// only as neighbours. Only drained land has, or reads, the neighbours to the west and north.
struct Stencil {
    std::size_t first, end;
    /// Columns come in runs of `width` samples, which start `stride` samples apart.
    std::size_t width, stride;
    /// Offsets to the neighbours' indices. Unsigned addition wraps round, so they can lead backwards.
    std::size_t east, south, west, north;
    float step;  ///< The distance to a neighbour, in blocks.

    /// Calls `visit(sample, column)` with the sample index and the column index of each column, in order.
    template <class Visit>
    void eachColumn(const Visit& visit) const {
        for (std::size_t column = 0, row = first; row < end; row += stride) {
            for (std::size_t i = row; i < row + width; ++i) visit(i, column++);
        }
    }
};

/// The rivers and lakes at many places. See Water.
struct Waters {
    std::vector<float> standing;  ///< The water's level where there are blocks of water, and 0 elsewhere.
    std::vector<float> shore, meadow;
    std::vector<float> gradient;  ///< Negative on a lake.

    /// The values that only the few places in or beside a river have.
    struct Wet {
        std::size_t index;
        float level, cover, flowX, flowZ;
    };
    std::vector<Wet> rivers;
};

/// The values of some members of Valleys at one place.
struct ValleySample {
    std::optional<float> base{};
    float shore = Water::kFarShore, halfWidth = 0, lakeNearby = 0;
};

/// The land at many places, as Topography::sample and the later steps build it up. Each quantity has a vector of its
/// own, so that the steps' loops vectorise.
struct LandSamples {
    static constexpr float kBoulder = 2;
    /// A sample whose `uncut` is higher than this is inland, even under a river.
    static constexpr float kDryLand = 2;

    /// The constructor samples the detail noise, which most steps use.
    LandSamples(const Layers& noise, const Places& where, int coarseness, SampleCache slowStepCache)
        : layers(noise), level(coarseness), places(where), cache(slowStepCache), detail(sample(noise.detail)) {}

    [[nodiscard]] std::vector<float> sample(const Layer& layer, formula::Inputs inputs = {}) const {
        return std::visit([&](const auto& where) { return layer.sample(where, inputs); }, places);
    }

    [[nodiscard]] MapPoints points() const {
        return std::visit([](const auto& where) { return MapPoints::of(where); }, places);
    }

    /// Calls `visit(i)` for every sample, as `wideLoop` does.
    template <class Visit>
    void each(const Visit& visit) const {
        wideLoop(0, size(), visit);
    }

    [[nodiscard]] std::size_t size() const { return detail.size(); }
    [[nodiscard]] bool hasValleys() const { return !waters.standing.empty(); }

    // These three also answer for a relief without valleys, where the only water is the sea.
    [[nodiscard]] float waterLevelAt(std::size_t i) const { return hasValleys() ? waters.standing[i] : 0; }
    [[nodiscard]] float distanceToWaterAt(std::size_t i) const {
        return hasValleys() ? waters.shore[i] : Water::kFarShore;
    }
    [[nodiscard]] ValleySample valleyAt(std::size_t i) const {
        if (!hasValleys()) return {};
        return {valleys.base[i], valleys.shore[i], valleys.halfWidth[i], valleys.lakeNearby[i]};
    }

    [[nodiscard]] bool hasIsland(std::size_t i) const { return !underside.empty() && underside[i] < islandTop[i]; }

    const Layers& layers;
    int level;
    Places places;
    SampleCache cache;
    std::vector<float> detail;
    std::vector<float> ranges, hills;  ///< Empty where nothing needs them.

    std::vector<float> temperature, moisture;  ///< At sea level.
    std::vector<float> height;                 ///< The height of the ground.
    std::vector<float> upland;                 ///< The height without peaks and gullies, and never below the sea.
    std::vector<float> uncut;                  ///< The height before rivers are cut, or 0 if there are none.
    std::vector<float> mesa, swamp, opening;   ///< As in Column.
    std::vector<float> cliffs;                 ///< How far cliffs may move the ground, if it is steep.
    std::vector<float> islandTop, underside;   ///< Empty in a world without islands.
    /// Drawn woods and clearings, as Sketch::growth gives them. Empty where none is drawn.
    std::vector<float> growth;
    Valleys valleys;              ///< Empty unless the relief has valleys.
    Waters waters;                ///< Empty unless the relief has valleys.
    std::vector<float> outcrops;  ///< How much crags break the ground, from 0 to 1, or kBoulder.
    std::vector<float> crag;      ///< As in Column. Empty in a world without crags.
};

/// The members of the ground's LandSurface at many places, and the cliffs there.
struct LandSurfaces {
    std::vector<float> height, slopeX, slopeZ, temperature, cliffs;
    std::vector<Cover> cover;
    std::vector<float> woods{}, stand{};  ///< Empty in a world without forests.
};

/// Heights that a surface cannot pass, anywhere in a world.
struct HeightRange {
    float low, high;
};

}  // namespace yonder
