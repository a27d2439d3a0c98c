#include "yonder/terrain/ground/borehole.hpp"

#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {

Borehole::Borehole(const Landscape& land, ColumnPos place, const Column& column)
    : land_(land),
      place_(place),
      column_(column),
      cliffs_(cliffBand(column, 0)),
      caves_(caveBand(land.settings(), column, 0)),
      filled_(column.cliffs > 0 ? cliffs_.end : voxelAbove(column.ground.height, 0)) {
    if (column.hasIsland()) island_ = {voxelAbove(column.underside, 0), voxelAbove(column.island.height, 0)};
}

std::bitset<Borehole::kRun> Borehole::drill(int first) const {
    const auto sample = [&](const Layer& layer, IndexRange band) {
        std::vector<float> values;
        if (band.first < first + kRun && first < band.end)
            layer.sampleBox({place_.x, first, place_.z}, {1, kRun, 1}, 1, values);
        return values;
    };
    const Layers& layers = land_.layers(0);
    const std::vector<float> push = sample(layers.cliffs, cliffs_), along = sample(layers.tunnels, caves_),
                             across = sample(layers.tunnelsAcross, caves_), halls = sample(layers.caverns, caves_);
    const CaveRule rule(land_.settings(), 0);
    const CaveSpan span(land_.settings(), column_);
    std::bitset<kRun> solid;
    for (int i = 0; i < kRun; ++i) {
        const int y = first + i;
        const float height = static_cast<float>(y) + 0.5F;
        solid[i] = (y < filled_ || island_.contains(y)) &&
                   !(cliffs_.contains(y) && !isCliffSolid(column_, height, push[i])) &&
                   !(caves_.contains(y) && rule.opens(span, height, along[i], across[i], halls[i]));
    }
    return solid;
}

int Borehole::top() const {
    const int highest = island_.first < island_.end ? std::max(island_.end, filled_) : filled_;
    if (!cliffs_.contains(highest - 1) && !caves_.contains(highest - 1)) return highest;
    // It ends, since nothing is carved below the two bands.
    for (int first = highest - kRun;; first -= kRun) {
        const std::bitset<kRun> solid = drill(first);
        for (int i = kRun; i > 0; --i) {
            if (solid[i - 1]) return first + i;
        }
    }
}

}  // namespace yonder
