#pragma once

#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The rules in which worlds differ only because of when they were released. Each rule came with drained land, and
/// worlds of noise must keep the blocks that they had without it. Code should test the rule that it needs, and never
/// the kind of relief.
struct GenerationRules {
    /// Small pieces of rock that caves and cliffs leave floating are removed.
    bool removesFloatingRock;

    /// Heightmaps treat the ground over the mouth of a cave as whole. A pit there would be a place that drains nowhere.
    bool heightsIgnoreCaveMouths;

    /// The old kind of village is built only beside a river or a lake.
    bool villagesKeepToWater;

    /// The floors of the old kind of village's houses are level with the ground outside their doors.
    bool floorsMeetDoorsteps;

    [[nodiscard]] static constexpr GenerationRules of(const WorldSettings& world) {
        const bool isNewer = world.drainage.enabled;
        return {isNewer, isNewer, isNewer, isNewer};
    }
};

}  // namespace yonder
