#include "yonder/terrain/drainage/guided/coast_carving.hpp"

namespace yonder {
namespace {

/// The tile at one corner and its eight neighbours, as the slopes spread through them.
class CoastCarving {
public:
    CoastCarving(const Shoreline& shoreline, std::uint64_t seed, const RoughTiles& rough, NodeKey corner)
        : shoreline_(shoreline),
          erosion_(shoreline.erosion()),
          seed_(deriveSeed(seed, kFinestDepth + 1)),
          first_{corner.u - NodeTile::kCells, corner.v - NodeTile::kCells, corner.depth} {
        for (std::size_t i = 0; i < tiles_.size(); ++i) {
            const int tileU = static_cast<int>(i % 3) * NodeTile::kCells,
                      tileV = static_cast<int>(i / 3) * NodeTile::kCells;
            tiles_[i] = rough({first_.u + tileU, first_.v + tileV, corner.depth});
            for (int v = 0; v < NodeTile::kCells; ++v) {
                for (int u = 0; u < NodeTile::kCells; ++u)
                    cells_[(tileV + v) * kSide + tileU + u].rough = &tiles_[i]->at(u, v);
            }
        }
    }

    void run(const Channels& channels, NodeTile& tile) && {
        findSources(channels);
        for (int time = 0; time <= kLastTime; ++time) spread(time);
        gatherWater();
        taperBeheadedRivers();
        NodeWindow().each(
            [&](int u, int v) { tile.at(u, v) = nodeAt((NodeTile::kCells + v) * kSide + NodeTile::kCells + u); });
    }

private:
    static constexpr int kSide = 3 * NodeTile::kCells;
    static constexpr float kSpacing = spacingAt(kReachDepth), kCellArea = kSpacing * kSpacing * 1e-6F * kRowShare;

    // A slope takes at least one unit of time to advance by a node. A node's water may come from as far again.
    static constexpr int kLastTime = 13, kNever = kLastTime + 1;
    static_assert(2 * kLastTime + 4 <= NodeTile::kCells - 2);

    enum class Kind : std::uint8_t { Rough, Sea, Channel, Carved };

    struct Cell {
        const Node* rough = nullptr;
        Kind kind = Kind::Rough;
        std::uint8_t time = kNever;
        Heading down = kNowhere;
        bool wet = false;
        std::uint16_t basin = 0;
        float level = 0, floor = 0;
        float area = 0, areaBelow = 0;  ///< In square kilometres. On rough land, `area` is what its river has lost.
    };

    static constexpr int stride(Heading heading) { return kStepV[heading] * kSide + kStepU[heading]; }
    static constexpr bool isInside(int i) {
        return i % kSide > 0 && i % kSide < kSide - 1 && i >= kSide && i < kSide * (kSide - 1);
    }
    [[nodiscard]] std::uint64_t diceAt(int i) const {
        return NodeKey{first_.u + i % kSide, first_.v + i / kSide, first_.depth}.dice(seed_);
    }
    [[nodiscard]] float surfaceAt(int i) const {
        return cells_[i].kind == Kind::Rough ? cells_[i].rough->surface() : cells_[i].level;
    }

    void findSources(const Channels& channels) {
        for (Cell& cell : cells_) {
            const Node& rough = *cell.rough;
            if (shoreline_.isSeaInTheRough(rough))
                cell = {&rough, Kind::Sea, 0, kNowhere, true, rough.basin, shoreline_.sea(), shoreline_.sea()};
        }
        for (const auto& [key, node] : channels.within(first_, kSide)) {
            Cell& cell = cells_[(key.v - first_.v) * kSide + key.u - first_.u];
            cell = {.rough = cell.rough,
                    .kind = Kind::Channel,
                    .time = 0,
                    .down = node.down,
                    .wet = true,
                    .basin = cell.rough->basin,
                    .level = node.level,
                    .floor = node.level,
                    .area = node.size * node.size,
                    .areaBelow = node.sizeBelow * node.sizeBelow};
        }
        for (int i = 0; i < kSide * kSide; ++i) {
            Cell& cell = cells_[i];
            // A coast that no drawing is near is left as it is.
            if (cell.kind == Kind::Rough || !isInside(i) || (cell.kind == Kind::Sea && !cell.rough->isGuided()))
                continue;
            if (cell.kind == Kind::Sea && !isBesideLand(i)) continue;
            if (cell.kind == Kind::Sea) cell.time = delayOfSea(i);
            arrivals_[cell.time].push_back(i);
        }
    }

    [[nodiscard]] bool isBesideLand(int i) const {
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            if (cells_[i + stride(heading)].kind != Kind::Sea) return true;
        }
        return false;
    }

    /// When the slope starts from a node of the sea. That of a pond starts late, so that the pond lies in a bowl of its
    /// own size and leaves the land beyond alone.
    [[nodiscard]] std::uint8_t delayOfSea(int i) const {
        constexpr std::array<std::uint8_t, 4> kDelays{0, 2, 5, 7};
        constexpr int kOnAnOpenCoast = 11;  // Sea nodes among the 19 within two edges.
        int count = 1;
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const int next = i + stride(heading);
            if (!isInside(next)) return 0;
            for (const int other : {next, next + stride(heading), next + stride(turned(heading, 1))})
                count += cells_[other].kind == Kind::Sea ? 1 : 0;
        }
        return kDelays[std::clamp(kOnAnOpenCoast - count, 0, 3)];
    }

    /// Whether a slope may replace a node. Lakes are left as they are, with the ground that holds them.
    [[nodiscard]] bool mayBeCarved(int i) const {
        const Cell& cell = cells_[i];
        return cell.kind == Kind::Rough && cell.rough->clearance != Node::kClear && cell.rough->lake == Node::kNoLake &&
               isInside(i);
    }

    /// How high a node would stand if it drained by `heading`. Along a stream of the rough land, the slope is as gentle
    /// as the stream's size makes it.
    [[nodiscard]] float levelVia(int i, Heading heading, std::uint64_t dice) const {
        constexpr float kGullySize = 0.26F, kVariation = 0.7F, kLeastRise = 0.3F;
        const Node& rough = *cells_[i].rough;
        const Cell& below = cells_[i + stride(heading)];
        const float size = rough.down == heading ? std::max(rough.sizeBelow * 1.3F, kGullySize) : kGullySize;
        const float run = below.kind == Kind::Sea ? std::clamp(rough.shore, 0.0F, kSpacing) : kSpacing;
        const float variation = 1 + kVariation * (rollOf(dice, heading % 4) - 0.5F);
        return below.level + kLeastRise + run * erosion_.slope(Erosion::steepnessOf(size), rough.uplift) * variation;
    }

    /// Carves the nodes that a slope reaches at `time`, and spreads the slope on from them. It runs fastest up a
    /// valley.
    void spread(int time) {
        for (const int i : arrivals_[time]) {
            if (time > 0 && cells_[i].kind != Kind::Sea && !take(i, time)) continue;
            for (Heading heading = 0; heading < kHeadings; ++heading) {
                const int next = i + stride(heading);
                if (!mayBeCarved(next)) continue;
                const std::uint64_t dice = diceAt(next);
                const int delay = cells_[next].rough->down == reversed(heading) ? 1 : rollOf(dice, 4) < 0.5F ? 2 : 3;
                if (time + delay <= kLastTime && levelVia(next, reversed(heading), dice) < cells_[next].rough->ground())
                    arrivals_[time + delay].push_back(next);
            }
        }
    }

    /// Drains a node to the lowest of the slopes that arrived before `time`. Returns false if it is no longer rough
    /// land.
    bool take(int i, int time) {
        // The slope blends back into rough land, or it would end at the foot of a cliff.
        constexpr Ramp kBackToTheRough{kLastTime * 0.7F, kLastTime + 2};
        Cell& cell = cells_[i];
        if (cell.kind != Kind::Rough) return false;
        const std::uint64_t dice = diceAt(i);
        float lowest = cell.rough->ground();
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            if (cells_[i + stride(heading)].time >= time) continue;
            const float level = levelVia(i, heading, dice);
            if (level >= lowest) continue;
            lowest = level;
            cell.down = heading;
        }
        const Cell& below = cells_[i + stride(cell.down)];
        cell.kind = Kind::Carved;
        cell.time = static_cast<std::uint8_t>(time);
        cell.basin = below.basin;
        cell.level = std::min(mix(lowest, cell.rough->ground(), kBackToTheRough(static_cast<float>(time))),
                              cell.rough->ground());
        cell.floor = std::min(cell.level, below.floor + Shoreline::kLowestLand + cell.rough->tilt * kSpacing * 0.5F);
        carved_.push_back(i);
        return true;
    }

    /// Sums the area above each carved node. Streams start sooner by the sea, or a small island would have none.
    void gatherWater() {
        constexpr float kCoastalRain = 1.45F;
        for (auto i = carved_.rbegin(); i != carved_.rend(); ++i) {
            Cell& cell = cells_[*i];
            cell.area = kCellArea * 0.1F;
            for (Heading heading = 0; heading < kHeadings; ++heading) {
                const Cell& above = cells_[*i + stride(heading)];
                const bool isRough = above.kind == Kind::Rough;
                if ((isRough ? above.rough->down : above.down) != reversed(heading)) continue;
                cell.area += isRough ? above.rough->sizeBelow * above.rough->sizeBelow : above.areaBelow;
                cell.wet = cell.wet || (isRough ? above.rough->wet : above.wet);
            }
            cell.areaBelow = cell.area + kCellArea * 0.9F;
            cell.wet = cell.wet || erosion_.carriesWater(std::sqrt(cell.area) * kCoastalRain);
        }
    }

    /// A river whose upper course has been carved away starts again as a stream. Its true size cannot be worked out
    /// from these tiles alone, so the lost area fades out downstream.
    void taperBeheadedRivers() {
        constexpr int kSteps = 10;
        for (int from = 0; from < kSide * kSide; ++from) {
            const Node& was = *cells_[from].rough;
            if (cells_[from].kind == Kind::Rough || !was.wet || was.down == kNowhere || cells_[from].down == was.down)
                continue;
            for (int step = 0, i = from; step < kSteps && isInside(i) && cells_[i].rough->down != kNowhere; ++step) {
                Cell& cell = cells_[i += stride(cells_[i].rough->down)];
                if (cell.kind != Kind::Rough || cell.rough->clearance == Node::kClear) break;
                const auto lost = [&](int steps) {
                    return was.sizeBelow * was.sizeBelow * (1 - static_cast<float>(steps * steps) / (kSteps * kSteps));
                };
                cell.area = std::max(cell.area, lost(step));
                cell.areaBelow = std::max(cell.areaBelow, lost(step + 1));
            }
        }
    }

    [[nodiscard]] Node nodeAt(int i) const {
        const Cell& cell = cells_[i];
        Node node = *cell.rough;
        if (cell.kind == Kind::Sea) {
            if (node.isGuided()) shoreline_.sink(node);
        } else if (cell.kind != Kind::Rough) {
            shapeCarved(i, node);
        } else if (cell.area > 0) {
            constexpr float kLeastArea = 0.1F;
            node.size = std::sqrt(std::max(node.size * node.size - cell.area, kLeastArea));
            node.sizeBelow =
                std::sqrt(std::max(node.sizeBelow * node.sizeBelow - cell.areaBelow, node.size * node.size));
        }
        return node;
    }

    void shapeCarved(int i, Node& node) const {
        constexpr Ramp kInAGorge{60, 220}, kInAHollow{0, 0.6F};
        const Cell& cell = cells_[i];
        if (cell.kind == Kind::Channel) node.gorge = std::max(node.gorge, kInAGorge(node.ground() - cell.level));
        node.rock = cell.level;
        node.floor = cell.wet ? cell.level : cell.floor;
        node.lake = Node::kNoLake;
        node.down = cell.down;
        node.basin = cell.basin;
        node.wet = cell.wet;
        node.size = std::sqrt(cell.area);
        node.sizeBelow = std::sqrt(cell.areaBelow);
        node.hollow = mix(-0.3F, 0.5F, kInAHollow(node.size));
        node.isPeak = false;
        float highest = cell.level;
        for (Heading heading = 0; heading < kHeadings; ++heading)
            highest = std::max(highest, surfaceAt(i + stride(heading)));
        node.above = (highest - cell.level) / kSpacing;
        if (!node.wet) return;
        const float below = node.down == kNowhere ? cell.level : surfaceAt(i + stride(node.down));
        erosion_.fillValley(node, (cell.level - below) / kSpacing);
        if (node.down == kNowhere || hasLake(i, below)) erosion_.scoopLake(node, below, kSpacing, rollOf(diceAt(i), 1));
    }

    /// Whether a carved node has a lake. Only every other node each way may have one, so that two never touch.
    [[nodiscard]] bool hasLake(int i, float level) const {
        constexpr float kLowestLake = 4, kLakeShare = 0.9F;
        if (i % 2 != 0 || i / kSide % 2 != 0 || level < shoreline_.sea() + kLowestLake) return false;
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const Cell& other = cells_[i + stride(heading)];
            const bool isLake = other.kind == Kind::Rough ? other.rough->lake != Node::kNoLake : other.down == kNowhere;
            if (isLake || surfaceAt(i + stride(heading)) < level) return false;
        }
        // At the level of a larger river, the lake would be a trench.
        const Cell& below = cells_[i + stride(cells_[i].down)];
        return below.kind != Kind::Rough && below.area < 4 * cells_[i].areaBelow &&
               rollOf(diceAt(i) >> 4, 0) < erosion_.settings.lakes * kLakeShare;
    }

    const Shoreline& shoreline_;
    const Erosion& erosion_;
    std::uint64_t seed_;
    NodeKey first_;
    std::array<std::shared_ptr<const NodeTile>, 9> tiles_;
    std::vector<Cell> cells_ = std::vector<Cell>(kSide * kSide);
    std::array<std::vector<int>, kLastTime + 1> arrivals_;
    std::vector<int> carved_;  ///< Each node comes after the one that it drains to.
};

/// Approximates the carving for a coarse tile, from each node alone.
void cutDown(const Shoreline& shoreline, int depth, NodeTile& tile) {
    constexpr float kFurthestCarved = 1500;
    for (Node& node : tile.nodes) {
        if (!node.isGuided() || node.lake != Node::kNoLake) continue;
        if (shoreline.isSeaInTheRough(node)) {
            shoreline.sink(node);
        } else if (node.shore < kFurthestCarved + spacingAt(depth) / 2) {
            const float highest = shoreline.highestNear(node);
            node.rock = std::min(node.rock, highest);
            node.floor = std::min(node.floor, highest);
        }
    }
}

}  // namespace

void carveTile(const Shoreline& shoreline, const Channels& channels, std::uint64_t seed, const RoughTiles& rough,
               NodeKey corner, NodeTile& tile) {
    tile = *rough(corner);
    const auto mayChange = [&](const Node& node) {
        return node.clearance != Node::kClear && !shoreline.isSeaInTheRough(node);
    };
    if (corner.depth < kReachDepth) {
        cutDown(shoreline, corner.depth, tile);
    } else if (std::any_of(tile.nodes.begin(), tile.nodes.end(), mayChange)) {
        CoastCarving(shoreline, seed, rough, corner).run(channels, tile);
    } else {
        for (Node& node : tile.nodes) {
            if (node.isGuided() && shoreline.isSeaInTheRough(node)) shoreline.sink(node);
        }
    }
}

}  // namespace yonder
