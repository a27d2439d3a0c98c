#include "yonder/c/world.hpp"
#include "yonder/engine/spawn.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/search.hpp"

using namespace yonder;

YonderStatus yonder_find(const YonderWorld* world, const char* what, int64_t x, int64_t z, YonderPlace* places,
                         size_t capacity, size_t* found) {
    return c::guarded([&] {
        constexpr std::size_t kMostPlaces = 1000;
        *c::nonNull(found, "the place for the count") = 0;
        c::nonNull(places, "the buffer");
        requireBetween("capacity", capacity, 1, kMostPlaces);
        const auto terrain = c::terrainOf(world);
        const SearchTarget sought = parseSearchTarget(c::nonNull(what, "what is sought"), terrain.get());
        const ColumnPos from = c::blockOf({x, 0, z}).column();
        for (const BlockPos place : findPlaces(*terrain, sought, from, capacity))
            places[(*found)++] = {place.x, place.y, place.z};
    });
}

YonderStatus yonder_spawn(const YonderWorld* world, const YonderPlace* around, YonderPlace* feet, float* yaw) {
    return c::guarded([&] {
        c::nonNull(feet, "the place for the feet");
        const auto terrain = c::terrainOf(world);
        const Pose from = around != nullptr ? Pose{c::blockOf({around->x, 0, around->z})}
                          : world->camera() ? world->camera()->pose
                                            : openingView(terrain->land());
        const BlockPos place = spawnNear(terrain, from.block.column());
        *feet = {place.x, place.y, place.z};
        if (yaw != nullptr) *yaw = static_cast<float>(from.yaw);
    });
}
