#include "yonder/terrain/sketch/area_index.hpp"

#include <span>

namespace yonder {

AreaIndex::AreaIndex(const std::vector<Area>& areas) {
    for (const Area& area : areas) entries_.push_back({area, area, entries_.size()});
    arrange(0, entries_.size());
}

void AreaIndex::arrange(std::size_t first, std::size_t end) {
    if (first == end) return;
    const std::span<Entry> range = std::span(entries_).subspan(first, end - first);
    Area bounds = range[0].own;
    for (const Entry& entry : range) bounds = bounds.joined(entry.own);
    // The coordinates are halved first, since the difference of two could overflow.
    const bool isWide = bounds.max.x / 2 - bounds.min.x / 2 > bounds.max.z / 2 - bounds.min.z / 2;
    std::nth_element(
        range.begin(), range.begin() + std::ssize(range) / 2, range.end(),
        [&](const Entry& a, const Entry& b) { return isWide ? a.own.min.x < b.own.min.x : a.own.min.z < b.own.min.z; });
    const std::size_t middle = (first + end) / 2;
    entries_[middle].bounds = bounds;
    arrange(first, middle);
    arrange(middle + 1, end);
}

void AreaIndex::gather(const Area& area, std::size_t first, std::size_t end, std::vector<std::size_t>& found) const {
    const std::size_t middle = (first + end) / 2;
    if (first == end || !entries_[middle].bounds.overlaps(area)) return;
    if (entries_[middle].own.overlaps(area)) found.push_back(entries_[middle].number);
    gather(area, first, middle, found);
    gather(area, middle + 1, end, found);
}

std::vector<std::size_t> AreaIndex::overlapping(const Area& area) const {
    std::vector<std::size_t> found;
    gather(area, 0, entries_.size(), found);
    std::sort(found.begin(), found.end());
    return found;
}

}  // namespace yonder
