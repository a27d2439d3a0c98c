#pragma once

#include <utility>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/area.hpp"
#include "yonder/terrain/drainage/cell_set.hpp"

namespace yonder {

/// Where some piece of work has looked at the land. An edit that changes nothing there cannot change its result.
///
/// Landscape notes in it all that it is asked. Whoever remembers a result that was worked out from the land must keep
/// its trail with it, and add that each time it is used, as OldVillages does.
struct ReadSet {
    std::vector<Area> areas;
    CellsRead cells;

    [[nodiscard]] std::size_t heapBytes() const {
        return heapBytesOf(areas, cells.nodes.tiles(), cells.reaches.tiles());
    }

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
};

/// While one lives, what its thread asks of the land is noted in a trail, or with null in none.
class Tracking {
public:
    explicit Tracking(ReadSet* trail) : outer_(std::exchange(slot(), trail)) {}
    ~Tracking() { slot() = outer_; }
    Tracking(const Tracking&) = delete;
    Tracking& operator=(const Tracking&) = delete;

    /// It may be null.
    [[nodiscard]] static ReadSet* trail() { return slot(); }

private:
    static ReadSet*& slot() {
        thread_local ReadSet* trail = nullptr;
        return trail;
    }

    ReadSet* outer_;
};

}  // namespace yonder
