#pragma once

#include <mutex>

#include "yonder/c/boundary.hpp"
#include "yonder/io/world_file.hpp"

/// An edit swaps in a new world, so a call that holds the old one needs no lock.
struct YonderWorld {
public:
    explicit YonderWorld(yonder::WorldFile file);

    [[nodiscard]] std::shared_ptr<const yonder::Queries> now() const;
    void set(std::string_view key, std::string_view value);

    [[nodiscard]] const std::optional<yonder::SavedCamera>& camera() const { return camera_; }

private:
    std::optional<yonder::SavedCamera> camera_;
    mutable std::mutex mutex_;
    std::shared_ptr<const yonder::Queries> queries_;
};

namespace yonder::c {

inline std::shared_ptr<const Queries> queriesOf(const YonderWorld* world) {
    return nonNull(world, "the world")->now();
}

inline std::shared_ptr<const Terrain> terrainOf(const YonderWorld* world) {
    const auto queries = queriesOf(world);
    return {queries, &queries->terrain()};
}

}  // namespace yonder::c
