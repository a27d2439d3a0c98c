#pragma once

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/country/groundwork/settled_land.hpp"
#include "yonder/terrain/country/villages/villages.hpp"
#include "yonder/terrain/wild/mean_height.hpp"

namespace yonder {

/// A whole world seen from above: the wild land, with the country that is built on it. This class only joins those two.
/// Ask it for columns like any ColumnSampler, or see grids.hpp. Immutable and cheap to copy, so any number of threads
/// may share one.
class Landscape final : public country::SettledLand {
public:
    /// The arguments are those of a Topography, and it throws as that does.
    explicit Landscape(WorldSettings settings, TerrainBudget budget = {}, const Landscape* earlier = nullptr);

    /// A copy that notes what it reads, as Topography::recordingTo does. What the country's plans have read is left
    /// out, since a town reads land for kilometres around. `country::digestOfWorks` covers those plans instead.
    [[nodiscard]] Landscape recordingTo(ReadSet* reads) const { return {topography().recordingTo(reads), parts_}; }

    /// The same land before anything is built.
    [[nodiscard]] WildLand wild() const { return WildLand(topography()); }

    /// Its settlements, roads and fields, or null if it has none.
    [[nodiscard]] const country::Country* country() const { return parts_.country.get(); }

    /// The villages of the old kind in an area. See OldVillages::within.
    [[nodiscard]] std::vector<Village> villagesIn(const Area& area) const {
        return parts_.villages->within(topography(), area);
    }

    [[nodiscard]] const MeanHeight& meanHeight() const { return *parts_.meanHeight; }

    /// The column that holds a block. If the block is too high for anything built to reach it, this is the wild column,
    /// which is far quicker to make.
    [[nodiscard]] Column columnUnder(BlockPos block) const;

private:
    struct Parts {
        Parts(const Topography& land, const Landscape* earlier);

        std::shared_ptr<const OldVillages> villages;
        std::shared_ptr<const country::Country> country;
        std::shared_ptr<const MeanHeight> meanHeight;
    };

    Landscape(const Topography& land, const Landscape* earlier) : Landscape(land, Parts(land, earlier)) {}
    Landscape(const Topography& land, Parts parts) : SettledLand(land, parts.country), parts_(std::move(parts)) {}

    Parts parts_;
};

}  // namespace yonder
