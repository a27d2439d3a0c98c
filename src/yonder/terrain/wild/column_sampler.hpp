#pragma once

#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/rules.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder {

/// A world seen from above, as columns. Each subclass shows a different amount of what people have built, and a caller
/// picks the cheapest that has what it needs. Immutable and cheap to copy, so any number of threads may share one.
class ColumnSampler {
public:
    explicit ColumnSampler(Topography topography) : topography_(std::move(topography)) {}
    virtual ~ColumnSampler() = default;

    [[nodiscard]] const Topography& topography() const { return topography_; }
    [[nodiscard]] const WorldSettings& settings() const { return topography_.settings(); }
    [[nodiscard]] const Layers& layers(int level) const { return topography_.layers(level); }
    [[nodiscard]] GenerationRules rules() const { return GenerationRules::of(settings()); }

    /// The rivers that the land is built on, or null.
    [[nodiscard]] const RiverNetwork* rivers() const { return topography_.relief().rivers(); }

    /// The columns of a grid, with X running fastest. It may be 2^24 blocks across. Slopes are measured over one step
    /// of the grid. `level` and `cache` are as in Topography::sample.
    [[nodiscard]] std::vector<Column> columns(const Grid<2>& grid, int level, SampleCache cache = {}) const;

    /// The columns at scattered places, at level 0. It is quickest if places that follow each other are close.
    [[nodiscard]] std::vector<Column> columns(std::span<const ColumnPos> places) const;

    [[nodiscard]] Column column(ColumnPos place) const { return columns({&place, 1})[0]; }

protected:
    ColumnSampler(const ColumnSampler&) = default;
    ColumnSampler& operator=(const ColumnSampler&) = default;

    /// Changes wild columns, which were made from `samples`, into those that this sampler shows.
    virtual void build(const LandSamples& samples, Stencil stencil, std::span<Column> columns) const = 0;

private:
    [[nodiscard]] std::vector<Column> sample(const Places& places, int level, SampleCache cache, Stencil stencil) const;
    [[nodiscard]] std::vector<Column> sampleBatch(std::span<const ColumnPos> places) const;

    Topography topography_;
};

/// The land with no roads, fields or settlements. Planning those takes some milliseconds for each new place, so use
/// this when only the natural land matters.
class WildLand final : public ColumnSampler {
public:
    using ColumnSampler::ColumnSampler;

private:
    void build(const LandSamples& /*samples*/, Stencil /*stencil*/, std::span<Column> /*columns*/) const override {}
};

}  // namespace yonder
