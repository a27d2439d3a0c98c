#include "viewer/render/store/range_allocator.hpp"

namespace yonder {

void RangeAllocator::addFree(std::uint32_t start, std::uint32_t size) {
    if (size == 0) return;
    sizeByStart_.emplace(start, size);
    bySize_.emplace(size, start);
}

void RangeAllocator::removeFree(FreeRanges::iterator range) {
    bySize_.erase({range->second, range->first});
    sizeByStart_.erase(range);
}

std::optional<std::uint32_t> RangeAllocator::allocate(std::uint32_t size) {
    const auto fit = bySize_.lower_bound({size, 0});
    if (fit == bySize_.end()) return std::nullopt;
    const auto [length, start] = *fit;
    removeFree(sizeByStart_.find(start));
    addFree(start + size, length - size);
    return start;
}

void RangeAllocator::release(std::uint32_t start, std::uint32_t size) {
    if (const auto after = sizeByStart_.find(start + size); after != sizeByStart_.end()) {
        size += after->second;
        removeFree(after);
    }
    if (auto before = sizeByStart_.lower_bound(start); before != sizeByStart_.begin()) {
        --before;
        if (before->first + before->second == start) {
            start = before->first;
            size += before->second;
            removeFree(before);
        }
    }
    addFree(start, size);
}

}  // namespace yonder
