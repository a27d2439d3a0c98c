#pragma once

#include <span>

#include "yonder/base/require.hpp"
#include "yonder/terrain/world/queries.hpp"
#include "yonder/yonder.h"

// What every function of the C interface shares: checking its arguments, and turning exceptions into statuses.
namespace yonder::c {

class TooSmall : public Error {
public:
    using Error::Error;
};

/// The status for the exception that is being handled, so call it in a `catch`. It keeps the message for
/// `yonder_error`.
YonderStatus statusOfException() noexcept;

template <class Work>
YonderStatus guarded(Work work) noexcept {
    try {
        work();
        return YONDER_OK;
    } catch (...) {
        return statusOfException();
    }
}

template <class Value>
Value* nonNull(Value* pointer, const char* name) {
    if (pointer == nullptr) throw InputError(std::string(name) + " is NULL");
    return pointer;
}

/// Throws TooSmall if a buffer of that capacity cannot hold `needed` values.
void requireRoom(std::uint64_t needed, std::size_t capacity);

template <class Value>
std::span<Value> bufferOf(Value* values, std::uint64_t needed, std::size_t capacity) {
    requireRoom(needed, capacity);
    return {needed == 0 ? values : nonNull(values, "the buffer"), static_cast<std::size_t>(needed)};
}

// These convert arguments to the library's types. Each throws InputError for NULL, or for a value that is past a limit.
Grid<2> gridOf(const YonderGrid* grid);
Region regionOf(const YonderBox* box, std::int64_t step = 1);
BlockPos blockOf(const YonderPlace& place);
int threadsFor(std::int32_t wanted);

/// Allocates memory that the caller will give to `yonder_free`. Throws std::bad_alloc.
void* allocateResult(std::size_t bytes);

inline std::uint64_t samplesIn(const Grid<2>& grid) {
    return static_cast<std::uint64_t>(grid.size[0]) * grid.size[1];
}

}  // namespace yonder::c
