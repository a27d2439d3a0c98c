#include "yonder/c/boundary.hpp"

#include <cstdio>

#include "yonder/base/parallel.hpp"

namespace yonder::c {
namespace {

// The message is kept in an array, so that reporting a failure allocates nothing and a thread needs no destructor for
// it.
thread_local std::array<char, 1024> lastFailure{};

YonderStatus failWith(YonderStatus status, const char* message) {
    std::snprintf(lastFailure.data(), lastFailure.size(), "%s", message);
    return status;
}

}  // namespace

YonderStatus statusOfException() noexcept {
    try {
        throw;
    } catch (const TooSmall& error) {
        return failWith(YONDER_TOO_SMALL, error.what());
    } catch (const InputError& error) {
        return failWith(YONDER_BAD_INPUT, error.what());
    } catch (const std::bad_alloc&) {
        return failWith(YONDER_FAILED, "there is not enough memory");
    } catch (const std::exception& error) {
        return failWith(YONDER_FAILED, error.what());
    } catch (...) {
        return failWith(YONDER_FAILED, "something unknown went wrong");
    }
}

void requireRoom(std::uint64_t needed, std::size_t capacity) {
    if (needed > capacity) throw TooSmall(fmt::format("there are {} values, and room for {}", needed, capacity));
}

Grid<2> gridOf(const YonderGrid* grid) {
    nonNull(grid, "the grid");
    const Grid<2> ours{{grid->x, grid->z}, {grid->size_x, grid->size_z}, grid->step};
    requireInWorld(ours);
    return ours;
}

Region regionOf(const YonderBox* box, std::int64_t step) {
    nonNull(box, "the box");
    const Region region{{box->x, box->y, box->z}, {box->size_x, box->size_y, box->size_z}};
    requireInWorld(region, step);
    return region;
}

BlockPos blockOf(const YonderPlace& place) {
    const BlockPos block{place.x, place.y, place.z};
    requireInWorld(Region{block, {1, 1, 1}});
    return block;
}

int threadsFor(std::int32_t wanted) {
    return requireBetween("threads", wanted, 0, 256) == 0 ? hardwareThreads() : wanted;
}

void* allocateResult(std::size_t bytes) {
    return ::operator new(bytes);
}

}  // namespace yonder::c

void yonder_free(void* result) {
    ::operator delete(result);
}

const char* yonder_version(void) {
    return YONDER_VERSION;
}

const char* yonder_error(void) {
    return yonder::c::lastFailure.data();
}
