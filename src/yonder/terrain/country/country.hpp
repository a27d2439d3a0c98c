#pragma once

#include "yonder/terrain/country/drawn/drawn_roads.hpp"
#include "yonder/terrain/country/groundwork/plans.hpp"

namespace yonder::country {

/// The way that a drawn road takes, from block to block.
struct DrawnCourse {
    std::vector<BlockPos> blocks;
    std::size_t nearest = 0;  ///< The index of the block that is nearest to the place that was asked about.
};

/// The way in to this folder: all the settlements, roads and fields of a world. The parishes are planned first, the old
/// villages go round them, and drawn roads are laid over both. docs/settlements.md explains the steps. Any number of
/// threads may share one.
class Country final : public Plans {
public:
    /// The new object shares what caches it can with `earlier`, which may be null and need not outlive it.
    Country(const Topography& land, std::shared_ptr<const Parishes> parishes,
            std::shared_ptr<const OldVillages> villages, const Country* earlier);

    [[nodiscard]] std::vector<std::shared_ptr<const Earthworks>> drawnRoadsIn(const Area& area) const override;
    [[nodiscard]] bool hasDrawnRoads() const;

    /// The course of the drawn road that is nearest to a place, for some kilometres each way. It is empty if no road is
    /// within `radius`.
    [[nodiscard]] DrawnCourse drawnCourseNear(ColumnPos place, int radius) const;

    /// The drawn roads and settlements in an area that could not be built. It has to plan them all, so it looks at no
    /// more than the latest `most` legs of road, and as many settlements.
    [[nodiscard]] std::vector<Unbuilt> unbuiltIn(const Area& area, std::size_t most = SIZE_MAX) const;

private:
    Topography land_;
    DrawnRoads roads_;
};

}  // namespace yonder::country
