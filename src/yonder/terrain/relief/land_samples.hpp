#pragma once

#include <vector>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/column.hpp"
#include "yonder/terrain/drainage/valleys.hpp"
#include "yonder/terrain/relief/layers.hpp"
#include "yonder/terrain/relief/sample_cache.hpp"

namespace yonder {

/// Which samples of a LandSamples are columns, and how far along from each its neighbours are. The rest are only there
/// as neighbours. Only drained land has, or reads, those to the west and north.
struct Stencil {
    std::size_t first, end;
    std::size_t width, stride;             ///< Columns come in runs so long, which start so far apart.
    std::size_t east, south, west, north;  ///< Added with wrap-round.
    float step;                            ///< In blocks.

    /// Calls `visit(sample, column)` with the two numbers of each column, in order.
    template <class Visit>
    void eachColumn(const Visit& visit) const {
        for (std::size_t column = 0, row = first; row < end; row += stride) {
            for (std::size_t i = row; i < row + width; ++i) visit(i, column++);
        }
    }
};

/// The rivers and lakes at many places. See Water.
struct Waters {
    std::vector<float> standing;  ///< The level where there are blocks of it, and 0 elsewhere.
    std::vector<float> shore, meadow;
    std::vector<float> gradient;  ///< Negative on a lake.

    /// What only a few places have.
    struct Wet {
        std::size_t index;
        float level, cover, flowX, flowZ;
    };
    std::vector<Wet> rivers;
};

/// One place of Valleys, whose members these are.
struct ValleySample {
    std::optional<float> base{};
    float shore = Water::kFarShore, halfWidth = 0, lakeNearby = 0;
};

/// The land at many places, as the steps of `Landscape::shape` build it up. Each quantity has a vector of its own, so
/// that the steps' loops vectorise.
struct LandSamples {
    static constexpr float kBoulder = 2;
    static constexpr float kDryLand = 2;  ///< Ground that `uncut` puts higher than this is inland, even under a river.

    /// Samples the detail noise, which most steps use.
    LandSamples(const Layers& noise, const Places& where, int coarseness, SampleCache slowSteps)
        : layers(noise), level(coarseness), places(where), tape(slowSteps), detail(sample(noise.detail)) {}

    [[nodiscard]] std::vector<float> sample(const Layer& layer, formula::Inputs inputs = {}) const {
        return std::visit([&](const auto& where) { return layer.sample(where, inputs); }, places);
    }

    [[nodiscard]] MapPoints sites() const {
        return std::visit([](const auto& where) { return MapPoints::of(where); }, places);
    }

    /// Calls `turn(i)` for every sample, as `wideLoop` does.
    template <class Turn>
    void each(const Turn& turn) const {
        wideLoop(0, size(), turn);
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
    SampleCache tape;
    std::vector<float> detail;
    std::vector<float> ranges, hills;  ///< Empty where nothing needs them.

    std::vector<float> temperature, moisture;  ///< At sea level.
    std::vector<float> height;                 ///< Of the ground.
    std::vector<float> upland;                 ///< The same without its peaks and gullies, and never below the sea.
    std::vector<float> uncut;                  ///< The height before rivers, or 0 if there are none.
    std::vector<float> mesa, swamp, opening;   ///< As in Column.
    std::vector<float> cliffs;                 ///< How far cliffs may move the ground, if it is steep.
    std::vector<float> islandTop, underside;   ///< Empty in a world without islands.
    std::vector<float> growth;                 ///< As Sketch gives it. Empty where none is drawn.
    Valleys valleys;                           ///< Empty unless the relief has valleys,
    Waters waters;                             ///< as these are.
    std::vector<float> outcrops;               ///< 0 to 1, as crags break the ground; or kBoulder.
    std::vector<float> crag;                   ///< As in Column. Empty in a world without crags.
};

/// The ground's LandSurface at many places, and the cliffs there.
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
