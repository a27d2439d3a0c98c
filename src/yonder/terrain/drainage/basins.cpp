#include "yonder/terrain/drainage/basins.hpp"

#include <bit>

namespace yonder {
namespace {

// Costs are integers, so that sums do not depend on their order.
constexpr int kFlatCost = 6, kUpliftCost = 14, kRandomCost = 110;

// No path costs more than kHandicap, the extra cost of an inland outlet, plus a walk across one cell. That bounds every
// basin, and so the window.
constexpr int kOutletCell = 16;
constexpr int kHandicap = 270;

constexpr std::int32_t kUnknown = -1;  // The outlet of a node whose cheapest path may leave the window.

/// The inland outlet of each large cell that the window touches.
std::vector<NodeKey> inlandOutlets(std::uint64_t seed, NodeKey first, int side) {
    constexpr int kInset = 3;
    std::vector<NodeKey> outlets;
    for (std::int64_t v = floorDiv(first.v, kOutletCell); v * kOutletCell < first.v + side; ++v) {
        for (std::int64_t u = floorDiv(first.u, kOutletCell); u * kOutletCell < first.u + side; ++u) {
            const std::uint64_t dice = NodeKey{u, v, 0}.dice(~seed);
            const auto place = [&](int which) {
                return kInset + static_cast<int>(rollOf(dice, which) * (kOutletCell - 2 * kInset));
            };
            outlets.push_back({u * kOutletCell + place(0), v * kOutletCell + place(1), 0});
        }
    }
    return outlets;
}

/// Dijkstra's search, with a bucket for each cost.
class Search {
public:
    Search(std::uint64_t seed, const CrustSampler& sampleCrust, NodeKey first, int side)
        : basins_{first, side, {}, {}},
          slack_(side + 1),
          costs_(side * side + 2 * slack_, kOffTheMap),
          edges_(costs_.size()) {
        const std::vector<Crust> crust = sampleCrust(first, side);
        basins_.entries.reserve(crust.size());
        for (int v = 0; v < side; ++v) {
            for (int u = 0; u < side; ++u) {
                const int index = v * side + u;
                // The rim counts as an outlet that costs nothing, which no real path from outside can beat.
                const bool onRim = u == 0 || v == 0 || u == side - 1 || v == side - 1;
                basins_.entries.push_back(
                    {crust[index], NodeKey{first.u + u, first.v + v, 0}.dice(seed), onRim ? kUnknown : index});
                costAt(index) = INT32_MAX;
                if (onRim || crust[index].base < 0) offer(index, 0);
            }
        }
        priceEdges();
        for (const NodeKey outlet : inlandOutlets(seed, first, side)) {
            const auto [least, most] = std::minmax({outlet.u - first.u, outlet.v - first.v});
            if (least >= 0 && most < side) offer(basins_.indexOf(outlet), kHandicap);
        }
    }

    Basins run() && {
        basins_.upstream.reserve(basins_.entries.size());
        for (std::int32_t cost = 0; waiting_ > 0; ++cost) {
            std::vector<std::int32_t>& bucket = buckets_[cost % buckets_.size()];
            for (const std::int32_t index : bucket) {
                if (costAt(index) == cost) settle(index);
            }
            waiting_ -= bucket.size();
            bucket.clear();
        }
        return std::move(basins_);
    }

private:
    // The cost of the padding before the first row and after the last. Nothing is cheaper, and nothing drains to it. An
    // edge that wraps round the end of a row joins two nodes of the rim, and so does no harm either.
    static constexpr std::int32_t kOffTheMap = -1000;

    std::int32_t& costAt(std::int32_t index) { return costs_[index + slack_]; }

    /// Water avoids rising land, and a random share keeps it from running straight.
    void priceEdges() {
        const int count = basins_.side * basins_.side;
        for (int index = 0; index < count; ++index) {
            const Basins::Entry& from = basins_.entries[index];
            for (Heading heading = 0; heading < 3; ++heading) {
                const int next = index + basins_.stride(heading);
                const float uplift = from.crust.uplift + basins_.entries[std::min(next, count - 1)].crust.uplift;
                const float roll = rollOf(from.dice, heading);
                edges_[index + slack_][heading] = edges_[next + slack_][reversed(heading)] = static_cast<std::uint8_t>(
                    kFlatCost + static_cast<int>(uplift * (kUpliftCost / 2.0F) + roll * roll * kRandomCost));
            }
        }
    }

    void offer(std::int32_t index, std::int32_t cost) {
        if (cost >= costAt(index)) return;
        costAt(index) = cost;
        buckets_[cost % buckets_.size()].push_back(index);
        ++waiting_;
    }

    /// Fixes the way that a node drains. A tie goes to the first heading, whatever the order of the search. If one of
    /// the tied neighbours has an unknown outlet, so has this node.
    void settle(std::int32_t index) {
        const std::int32_t cost = costAt(index);
        unsigned cheaper = 0, sources = 0;  // A bit for each heading.
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const std::int32_t other = costAt(index + basins_.stride(heading)), edge = edges_[index + slack_][heading];
            cheaper |= (cost + edge < other ? 1U : 0U) << heading;
            sources |= (other == cost - edge ? 1U : 0U) << heading;
        }
        for (; cheaper != 0; cheaper &= cheaper - 1) {
            const auto heading = static_cast<Heading>(std::countr_zero(cheaper));
            offer(index + basins_.stride(heading), cost + edges_[index + slack_][heading]);
        }
        for (Basins::Entry& entry = basins_.entries[index]; sources != 0; sources &= sources - 1) {
            const auto heading = static_cast<Heading>(std::countr_zero(sources));
            const std::int32_t outlet = basins_.entries[index + basins_.stride(heading)].outlet;
            if (entry.down != kNowhere && outlet != kUnknown) continue;
            entry.down = heading;
            entry.outlet = outlet;
        }
        basins_.upstream.push_back(index);
    }

    Basins basins_;
    int slack_;
    std::vector<std::int32_t> costs_;
    std::vector<std::array<std::uint8_t, kHeadings>> edges_;
    std::array<std::vector<std::int32_t>, 512> buckets_;  ///< A ring, indexed by cost.
    static_assert(kHandicap < 512 && kFlatCost + kUpliftCost + kRandomCost < 256);
    std::size_t waiting_ = 0;
};

/// Drops the basins that the tile does not touch. Returns false if a basin that it does touch is unknown, or borders on
/// an unknown node.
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
