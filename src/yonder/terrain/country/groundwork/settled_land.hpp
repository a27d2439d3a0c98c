#pragma once

#include "yonder/terrain/country/groundwork/plans.hpp"
#include "yonder/terrain/wild/column_sampler.hpp"

// The way in to this folder: three ways to see the land with its plans carried out. In each, `plans` may be null, and
// the land is then wild.
namespace yonder::country {

/// The land as chunks have it. Roads and buildings are built at fine levels, and painted on at coarse ones.
class SettledLand : public ColumnSampler {
public:
    SettledLand(const Topography& topography, std::shared_ptr<const Plans> plans)
        : ColumnSampler(topography), plans_(std::move(plans)) {}

    [[nodiscard]] const std::shared_ptr<const Plans>& plans() const { return plans_; }

protected:
    void build(const LandSamples& samples, Stencil stencil, std::span<Column> columns) const override;

    /// The road or roof that each place of a coarse grid shows, as `paintFromAfar` gives them.
    [[nodiscard]] virtual std::vector<Block> paint(const Grid<2>& grid, int level) const;

private:
    std::shared_ptr<const Plans> plans_;
};

/// The land as a map shows it. Roads and roofs are painted where they really are, which takes far longer to work out.
class MapLand final : public SettledLand {
public:
    explicit MapLand(const SettledLand& land) : SettledLand(land) {}

private:
    [[nodiscard]] std::vector<Block> paint(const Grid<2>& grid, int level) const override;
};

/// The land with its fields, and no roads or buildings. It is for samples that are too far apart to meet those.
class FarmedLand final : public SettledLand {
public:
    explicit FarmedLand(const SettledLand& land) : SettledLand(land) {}

private:
    void build(const LandSamples& samples, Stencil stencil, std::span<Column> columns) const override;
};

}  // namespace yonder::country
