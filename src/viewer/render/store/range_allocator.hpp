#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>

namespace yonder {

/// Hands out ranges of a buffer: the best fit first, joining neighbours again when they are released.
class RangeAllocator {
public:
    explicit RangeAllocator(std::uint32_t capacity) { addFree(0, capacity); }

    /// Where the range starts, or nothing if no free range is long enough. Requires a positive size.
    std::optional<std::uint32_t> allocate(std::uint32_t size);

    /// Requires a range exactly as it was allocated.
    void release(std::uint32_t start, std::uint32_t size);

private:
    using FreeRanges = std::map<std::uint32_t, std::uint32_t>;

    void addFree(std::uint32_t start, std::uint32_t size);
    void removeFree(FreeRanges::iterator range);

    FreeRanges sizeByStart_;
    std::set<std::pair<std::uint32_t, std::uint32_t>> bySize_;
};

}  // namespace yonder
