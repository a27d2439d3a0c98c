#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/area.hpp"
#include "yonder/terrain/drainage/cell_set.hpp"

namespace yonder {

/// The places at which some piece of work has read the land. An edit that changes nothing there cannot change its
/// result. Topography::recordingTo fills one.
struct ReadSet {
    std::vector<Area> areas;
    CellsRead cells;  ///< The parts of a river network that were read.

    void add(const Area& area) {
        for (Area& known : areas) {
            if (!known.overlaps(area)) continue;
            known = known.joined(area);
            return;
        }
        areas.push_back(area);
    }

    void add(const ReadSet& other) {
        for (const Area& area : other.areas) add(area);
        cells.nodes.add(other.cells.nodes);
        cells.reaches.add(other.cells.reaches);
    }

    [[nodiscard]] std::size_t heapBytes() const {
        return heapBytesOf(areas, cells.nodes.tiles(), cells.reaches.tiles());
    }
};

}  // namespace yonder
