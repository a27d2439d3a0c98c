#pragma once

#include <utility>

#include "yonder/terrain/drainage/lattice_warp.hpp"
#include "yonder/terrain/drainage/node_reader.hpp"

namespace yonder {

/// A place in a river, or on its banks.
struct Riverside {
    std::size_t index;
    float level = 0;             ///< The water's level here.
    float end = 0;               ///< The water's level at the end of its reach.
    float gradient = 0;          ///< How steeply the water falls.
    float flowX = 0, flowZ = 0;  ///< The direction of the flow.
    float cut = 0, fill = 0;     ///< How far the ground must be lowered or raised, to make the banks.
    bool isConfluence = false;   ///< A tributary runs through a wider river here.
};

/// The values of a network at many places. Heights are in blocks above the sea.
struct Valleys {
    static constexpr float kFarFromWater = 120;

    std::vector<float> ground;
    std::vector<float> base;  ///< The height of the valley floor, lake or sea that the place stands over.
    std::vector<float> uplift, hollow, above;  ///< As in Node.
    std::vector<std::uint16_t> basin;

    std::vector<float> lake;        ///< The level of a lake that covers any ground here that is lower, or 0.
    std::vector<float> lakeNearby;  ///< The level of a lake close by, or 0.

    std::vector<float> shore;      ///< The distance from the nearest river's edge. It is negative in the water.
    std::vector<float> halfWidth;  ///< The half width of that river.
    std::vector<Riverside> riversides;
};

/// The places to read from a network, and how to read them.
struct ValleyQuery : MapPoints {
    int level = 0;
    float flood = 0;            ///< How far the sea stands above the network's own.
    CellsRead* read = nullptr;  ///< Where to note what is read.
};

/// Tells when a spot is in a different cell from the last spot that it was asked about.
class CellRun {
public:
    CellRun(const Spots& spots, int depth) : u_(spots.u.data()), v_(spots.v.data()), shift_(Spot::kShift - depth) {}

    bool entersCellAt(std::size_t i) {
        const std::int64_t cell = std::int64_t{u_[i] >> shift_} * (std::int64_t{1} << 32) + (v_[i] >> shift_);
        return std::exchange(cell_, cell) != cell;
    }

private:
    const std::int32_t *u_, *v_;
    int shift_;
    std::int64_t cell_ = INT64_MAX;
};

Valleys readValleys(const Network& network, const LatticeWarp& warp, const ValleyQuery& query);

/// The second half of `readValleys`. It sets `shore`, `halfWidth` and `riversides`.
void readRivers(NodeReader& nodes, const LatticeWarp& warp, const ValleyQuery& query, const Spots& spots,
                std::span<const std::uint32_t> order, Valleys& valleys);

}  // namespace yonder
