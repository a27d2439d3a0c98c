#pragma once

#include <string>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/coordinates.hpp"

namespace yonder::country {

/// Something that was drawn, and could not be built.
struct Unbuilt {
    std::vector<ColumnPos> line;  ///< The stretch of road, or a single point for a settlement.
    std::string message;          ///< It names the place, the cause and the cure.

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(line) + message.capacity(); }
};

}  // namespace yonder::country
