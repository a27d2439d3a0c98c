#include "yonder/terrain/drainage/basins.hpp"

namespace yonder {
namespace {

// Costs are integers, so that sums do not depend on their order.
constexpr int kFlatCost = 6, kUpliftCost = 14, kRandomCost = 110;
constexpr int kDearestEdge = kFlatCost + kUpliftCost + kRandomCost;

// No path costs more than the handicap and a walk across one cell. That bounds every basin, and so the window.
constexpr int kOutletCell = 20;
constexpr int kHandicap = 330;

constexpr std::int32_t kUnknown = -1;  // The outlet of a node whose cheapest path may leave the window.

std::vector<Crust> crustOver(const CrustSampler& sampleCrust, NodeKey first, int side) {
    // From the middle, since a point may be only so far from its origin.
    const ColumnPos middle = straightPlace(Spot::of({first.u + side / 2, first.v + side / 2, 0}));
    std::vector<std::int32_t> xs, zs;
    for (int i = 0; i < side * side; ++i) {
        const ColumnPos place = straightPlace(Spot::of({first.u + i % side, first.v + i / side, 0}));
        xs.push_back(static_cast<std::int32_t>(place.x - middle.x) * kSubsteps);
        zs.push_back(static_cast<std::int32_t>(place.z - middle.z) * kSubsteps);
    }
    return sampleCrust({{middle.x, middle.z}, {xs, zs}});
}

bool isInlandOutlet(std::uint64_t seed, NodeKey node) {
    const NodeKey cell{floorDiv(node.u, kOutletCell), floorDiv(node.v, kOutletCell), 0};
    const std::uint64_t dice = cell.dice(~seed);
    const auto place = [&](int which) { return 3 + static_cast<int>(rollOf(dice, which) * (kOutletCell - 6)); };
    return node.u == cell.u * kOutletCell + place(0) && node.v == cell.v * kOutletCell + place(1);
}

/// The same from either end. Water avoids rising land, and a random share keeps it from running straight.
int edgeCost(const Basins::Entry& from, const Basins::Entry& to, Heading heading) {
    const float roll = rollOf(heading < 3 ? from.dice : to.dice, heading % 3);
    return kFlatCost +
           static_cast<int>((from.crust.uplift + to.crust.uplift) * (kUpliftCost / 2.0F) + roll * roll * kRandomCost);
}

/// Dijkstra's search, with a bucket for each cost.
class Search {
public:
    Search(std::uint64_t seed, const CrustSampler& sampleCrust, NodeKey first, int side)
        : basins_{first, side, {}, {}} {
        const std::vector<Crust> crust = crustOver(sampleCrust, first, side);
        basins_.entries.resize(crust.size());
        for (int i = 0; i < side * side; ++i) {
            const int u = i % side, v = i / side;
            const NodeKey node{first.u + u, first.v + v, 0};
            Basins::Entry& entry = basins_.entries[i] = {crust[i], node.dice(seed)};
            // The rim counts as an outlet that costs nothing, which no real path from outside can beat.
            const bool onRim = u == 0 || v == 0 || u == side - 1 || v == side - 1;
            entry.outlet = onRim ? kUnknown : i;
            if (onRim || entry.crust.base < 0) {
                offer(i, 0);
            } else if (isInlandOutlet(seed, node)) {
                offer(i, kHandicap);
            }
        }
    }

    Basins run() && {
        for (std::size_t cost = 0; cost < buckets_.size(); ++cost) {
            for (const std::int32_t index : std::vector(std::move(buckets_[cost]))) {
                if (basins_.entries[index].cost == static_cast<std::int32_t>(cost)) settle(index);
            }
        }
        return std::move(basins_);
    }

private:
    void offer(std::int32_t index, std::int32_t cost) {
        if (cost >= basins_.entries[index].cost) return;
        basins_.entries[index].cost = cost;
        if (buckets_.size() <= static_cast<std::size_t>(cost)) buckets_.resize(cost + kDearestEdge);
        buckets_[cost].push_back(index);
    }

    /// A tie goes to the first heading, whatever the order of the search. One with an unknown node is unknown.
    void settle(std::int32_t index) {
        Basins::Entry& entry = basins_.entries[index];
        const int u = index % basins_.side, v = index / basins_.side;
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const int toU = u + kStepU[heading], toV = v + kStepV[heading];
            if (std::min(toU, toV) < 0 || std::max(toU, toV) >= basins_.side) continue;
            const std::int32_t next = index + basins_.stride(heading);
            const Basins::Entry& other = basins_.entries[next];
            const int cost = edgeCost(entry, other, heading);
            offer(next, entry.cost + cost);
            if (other.cost + cost != entry.cost || (entry.down != kNowhere && other.outlet != kUnknown)) continue;
            entry.down = heading;
            entry.outlet = other.outlet;
        }
        basins_.upstream.push_back(index);
    }

    Basins basins_;
    std::vector<std::vector<std::int32_t>> buckets_;
};

/// Drops the basins that the tile does not touch. False if one that it does is unknown, or borders on what is.
bool keepBasinsOf(NodeKey corner, Basins& basins) {
    std::vector<bool> wanted(basins.entries.size());
    for (int v = -1; v < NodeTile::kSide - 1; ++v) {
        for (int u = -1; u < NodeTile::kSide - 1; ++u) {
            const std::int32_t outlet = basins.entries[basins.indexOf({corner.u + u, corner.v + v, 0})].outlet;
            if (outlet == kUnknown) return false;
            wanted[outlet] = true;
        }
    }
    std::erase_if(basins.upstream, [&](std::int32_t index) {
        return basins.entries[index].outlet == kUnknown || !wanted[basins.entries[index].outlet];
    });
    for (const std::int32_t index : basins.upstream) {
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            if (basins.entries[index + basins.stride(heading)].outlet == kUnknown) return false;
        }
    }
    return true;
}

}  // namespace

Basins findBasins(std::uint64_t seed, const CrustSampler& sampleCrust, NodeKey corner, int margin) {
    for (;; margin += margin / 2 + 1) {
        const NodeKey first{corner.u - 1 - margin, corner.v - 1 - margin, 0};
        Basins basins = Search(seed, sampleCrust, first, NodeTile::kSide + 2 * margin).run();
        if (keepBasinsOf(corner, basins)) return basins;
    }
}

}  // namespace yonder
