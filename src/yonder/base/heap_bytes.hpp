#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <type_traits>
#include <vector>

// How much memory a value owns beyond its own `sizeof`. A type that owns any says so with a method `heapBytes()`.
namespace yonder {

template <class Value>
std::size_t heapBytesOf(const Value& value) {
    if constexpr (std::is_trivially_destructible_v<Value>) {
        return 0;
    } else {
        return value.heapBytes();
    }
}

template <class Value>
std::size_t heapBytesOf(const std::optional<Value>& value) {
    return value ? heapBytesOf(*value) : 0;
}

template <class Value>
std::size_t heapBytesOf(const std::vector<Value>& values) {
    std::size_t bytes = values.capacity() * sizeof(Value);
    for (const Value& value : values) bytes += heapBytesOf(value);
    return bytes;
}

/// For a map whose keys and values own no memory themselves.
template <class Key, class Value>
std::size_t heapBytesOf(const std::map<Key, Value>& map) {
    static_assert(std::is_trivially_destructible_v<std::pair<Key, Value>>);
    constexpr std::size_t kLinks = 4 * sizeof(void*);
    return map.size() * (kLinks + sizeof(std::pair<Key, Value>));
}

/// The sum for several values.
template <class First, class Second, class... Rest>
std::size_t heapBytesOf(const First& first, const Second& second, const Rest&... rest) {
    return heapBytesOf(first) + heapBytesOf(second, rest...);
}

}  // namespace yonder
