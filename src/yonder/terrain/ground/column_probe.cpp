#include "yonder/terrain/ground/column_probe.hpp"

#include <deque>
#include <map>
#include <set>

#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {

ColumnProbe::ColumnProbe(const ColumnSampler& land, ColumnPos place, const Column& column, int level, Caves caves)
    : land_(land),
      place_(place),
      column_(column),
      level_(level),
      shown_(caves),
      cliffs_(cliffBand(column, level)),
      caves_(CaveBands(land.settings(), level, caves)(column)),
      filled_(column.maxDisplacement() > 0 ? cliffs_.end : column.groundVoxel(level)) {
    if (column.hasIsland()) island_ = {voxelAbove(column.underside, level), voxelAbove(column.island.height, level)};
}

std::bitset<ColumnProbe::kRun> ColumnProbe::sampleRun(int first) const {
    const std::int64_t step = std::int64_t{1} << level_;
    const auto sample = [&](const Layer& layer, IndexRange band, bool matters = true) {
        const float slope = column_.ground.slope();
        const std::array<std::span<const float>, 2> inputs{{{&column_.ground.height, 1}, {&slope, 1}}};
        std::vector<float> values(matters ? 0 : kRun);
        if (matters && band.first < first + kRun && first < band.end)
            layer.sampleBox({place_.x, first * step + step / 2, place_.z}, {1, kRun, 1}, step, values, inputs);
        return values;
    };
    const Layers& layers = land_.layers(level_);
    const std::vector<float> push = sample(layers.cliffs, cliffs_, column_.cliffs > 0),
                             built = sample(layers.solid, cliffs_, column_.solid > 0),
                             along = sample(layers.tunnels, caves_), across = sample(layers.tunnelsAcross, caves_),
                             halls = sample(layers.caverns, caves_);
    const CaveRule rule(land_.settings(), level_);
    const CaveSpan span(land_.settings(), column_);

    std::bitset<kRun> solid;
    for (int i = 0; i < kRun; ++i) {
        const int y = first + i;
        const float height = (static_cast<float>(y) + 0.5F) * static_cast<float>(step);
        solid[i] = isFilled(y) && !(cliffs_.contains(y) && !isCliffSolid(column_, height, push[i], built[i])) &&
                   !(caves_.contains(y) && rule.opens(span, height, along[i], across[i], halls[i]));
    }
    return solid;
}

bool ColumnProbe::isCarvedSolid(int y) const {
    if (!mayBeCarved(y)) return isFilled(y);
    if (const int first = y & -kRun; first != lastRunFirst_) lastRun_ = sampleRun(lastRunFirst_ = first);
    return lastRun_[y - lastRunFirst_];
}

IndexRange ColumnProbe::runThrough(int y) const {
    IndexRange run{y, y + 1};
    while (run.end - run.first < kScrapHeight && isCarvedSolid(run.first - 1)) --run.first;
    while (run.end - run.first < kScrapHeight && isCarvedSolid(run.end)) ++run.end;
    return run;
}

bool ColumnProbe::isScrap(int y) const {
    if (!land_.rules().removesFloatingRock) return false;
    const std::int64_t step = std::int64_t{1} << level_;
    std::map<std::array<int, 2>, ColumnProbe> probes{{{0, 0}, *this}};
    const auto probeAt = [&](int x, int z) -> const ColumnProbe& {
        if (const auto known = probes.find({x, z}); known != probes.end()) return known->second;
        const ColumnPos place{place_.x + x * step, place_.z + z * step};
        const Column column = land_.columns({{place.x, place.z}, {1, 1}, step}, level_)[0];
        return probes.try_emplace({x, z}, land_, place, column, level_, shown_).first->second;
    };

    std::set<std::array<int, 3>> runs;  // The runs found so far, by X, Z and lowest voxel.
    for (std::deque<std::array<int, 3>> waiting{{0, 0, y}}; !waiting.empty(); waiting.pop_front()) {
        const auto [x, z, height] = waiting.front();
        const ColumnProbe& probe = probeAt(x, z);
        if (!probe.isCarvedSolid(height)) continue;
        const IndexRange run = probe.runThrough(height);
        const bool isIsland = std::max(run.first, probe.island_.first) < std::min(run.end, probe.island_.end);
        if (run.end - run.first >= kScrapHeight || isIsland || probe.column_.solid > 0) return false;
        if (!runs.insert({x, z, run.first}).second) continue;
        if (std::ssize(runs) > kScrapRuns) return false;
        for (int next = run.first; next < run.end; ++next)
            waiting.insert(waiting.end(), {{x - 1, z, next}, {x + 1, z, next}, {x, z - 1, next}, {x, z + 1, next}});
    }
    return true;
}

int ColumnProbe::top() const {
    int top = island_.first < island_.end ? std::max(island_.end, filled_) : filled_;
    if (column_.tunnel.isThere()) top = std::max<int>(top, column_.tunnel.top);
    if (!mayBeCarved(top - 1) && (!land_.rules().removesFloatingRock || column_.opening == 0)) return top;
    // The loop ends, since nothing is carved below the cliff band and the cave band.
    while (!isSolid(top - 1)) --top;
    return top;
}

}  // namespace yonder
