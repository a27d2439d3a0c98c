#pragma once

#include <vector>

#include "yonder/terrain/area.hpp"

namespace yonder {

/// Finds which of many areas overlap another, without looking at those that are far from it.
class AreaIndex {
public:
    AreaIndex() = default;
    explicit AreaIndex(const std::vector<Area>& areas);

    /// Returns the indices of the areas that overlap `area`, in rising order.
    [[nodiscard]] std::vector<std::size_t> overlapping(const Area& area) const;

private:
    /// The entries form a binary tree, stored in order. `bounds` of the middle entry of each range holds that whole
    /// range.
    struct Entry {
        Area own, bounds;
        std::size_t number;
    };

    void arrange(std::size_t first, std::size_t end);
    void gather(const Area& area, std::size_t first, std::size_t end, std::vector<std::size_t>& found) const;

    std::vector<Entry> entries_;
};

}  // namespace yonder
