#pragma once

#include <cstdint>

namespace yonder {

/// What a network says of one place. Heights are in blocks above the sea.
struct Valley {
    static constexpr float kFarFromWater = 120;

    float ground = 0;
    float base = 0;                           ///< Of the floor, lake or sea that it stands over.
    float uplift = 0, hollow = 0, above = 0;  ///< As in Node.
    std::uint16_t basin = 0;

    float lake = 0;         ///< The level of a lake that covers any ground here that is lower.
    float lakeNearby = 0;   ///< That of one close by.
    bool amidLake = false;  ///< Well away from its shore.

    float shore = kFarFromWater;  ///< How far it is from a river's edge. It is negative in the water.
    float halfWidth = 0;          ///< Of that river.
    bool isConfluence = false;    ///< A tributary runs through it here.
    float river = 0;              ///< The level of the water, here or close by,
    float riverEnd = 0;           ///< and at the end of its reach,
    float gradient = 0;           ///< how steeply it falls,
    float flowX = 0, flowZ = 0;   ///< and which way it runs.

    float cut = 0, fill = 0;  ///< How far the ground must be lowered or raised, to make a river's banks.
};

}  // namespace yonder
