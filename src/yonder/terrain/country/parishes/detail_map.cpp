#include "yonder/terrain/country/parishes/detail_map.hpp"

namespace yonder::country {
namespace {

constexpr int kNodesToACell = kCell / DetailMap::kApart;
constexpr int kMapMargin = 3;  // In nodes. No step of a road is longer.

ColumnPos firstNodeOf(CellKey cell) {
    return {cell.area().min.x + DetailMap::kApart / 2, cell.area().min.z + DetailMap::kApart / 2};
}

void readRowOfCells(const ParishInputs& inputs, CellKey first, int count) {
    const ColumnPos corner = firstNodeOf(first);
    const std::vector<GroundSample> samples = sampleGround(
        inputs.land, Grid<2>{{corner.x, corner.z}, {count * kNodesToACell, kNodesToACell}, DetailMap::kApart},
        DetailMap::kLevel);
    for (int cell = 0; cell < count; ++cell) {
        std::vector<GroundSample>& own = inputs.cellsRead[first.moved(cell, 0)];
        for (int row = 0; row < kNodesToACell; ++row) {
            const auto from = samples.begin() + (row * count + cell) * kNodesToACell;
            own.insert(own.end(), from, from + kNodesToACell);
        }
    }
}

}  // namespace

DetailMap::DetailMap(const ParishInputs& inputs, std::span<const CellKey> cells) {
    std::vector<CellKey> sorted(cells.begin(), cells.end());
    std::sort(sorted.begin(), sorted.end(),
              [](CellKey a, CellKey b) { return std::pair(a.z, a.x) < std::pair(b.z, b.x); });
    const auto [west, east] = std::minmax_element(cells.begin(), cells.end());
    first_ =
        Point::of(firstNodeOf({west->x, sorted.front().z}), inputs.origin()) - Point{kMapMargin, kMapMargin} * kApart;
    width_ = static_cast<int>(east->x - west->x + 1) * kNodesToACell + 2 * kMapMargin;
    depth_ = static_cast<int>(sorted.back().z - sorted.front().z + 1) * kNodesToACell + 2 * kMapMargin;
    nodes_.resize(static_cast<std::size_t>(width_) * depth_);
    std::erase_if(sorted, [&](CellKey cell) { return inputs.cellsRead.contains(cell); });
    for (std::size_t first = 0, end = 1; first < sorted.size(); first = end++) {
        while (end < sorted.size() && sorted[end] == sorted[end - 1].moved(1, 0)) ++end;
        readRowOfCells(inputs, sorted[first], static_cast<int>(end - first));
    }
    for (const CellKey cell : cells) copy(inputs, cell);
    for (const CellKey cell : cells) addCosts(inputs, cell);
}

void DetailMap::copy(const ParishInputs& inputs, CellKey cell) {
    constexpr float kCostNoise = 0.7F;  // Without some noise in the cost, a road over a plain would be dead straight.
    // How far a river may be from where this level of detail has it, allowing for the gaps between nodes.
    constexpr float kRiversStray = 24;
    const int start = indexOf(Point::of(firstNodeOf(cell), inputs.origin()));
    const std::vector<GroundSample>& samples = inputs.cellsRead.at(cell);
    for (int i = 0; i < kNodesToACell * kNodesToACell; ++i) {
        const GroundSample& sample = samples[i];
        nodes_[start + i / kNodesToACell * width_ + i % kNodesToACell] = {
            .height = sample.height,
            .shore = sample.shore,
            .toll = 1 + kCostNoise * sample.detail,
            .isRead = true,
            .isWet = sample.isWet,
            .isOpenWater = sample.isOpenWater,
            .mayMeetWater = sample.mayMeetWater || sample.shore < kRiversStray};
    }
}

void DetailMap::addCosts(const ParishInputs& inputs, CellKey cell) {
    constexpr float kOnHillsides = 2.2F, kOverWater = 11, kBeach = 2.5F, kOffADrawnRoad = 3;
    constexpr Ramp kAtTheBank{13, 3};
    const int start = indexOf(Point::of(firstNodeOf(cell), inputs.origin()));
    for (int i = 0; i < kNodesToACell * kNodesToACell; ++i) {
        const int index = start + i / kNodesToACell * width_ + i % kNodesToACell;
        Node* node = &nodes_[index];
        node->isOurs = true;
        bool isByOpenWater = false;
        for (const int row : {-width_, 0, width_}) {
            for (const int step : {row - 1, row, row + 1}) {
                node->isOurs = node->isOurs && node[step].isRead;
                isByOpenWater = isByOpenWater || node[step].isOpenWater;
            }
        }
        node->mayMeetWater = node->mayMeetWater || isByOpenWater || !node->isOurs;
        if (!node->isOurs) continue;
        node->slope =
            Point{node[1].height - node[-1].height, node[width_].height - node[-width_].height}.length() / (2 * kApart);
        node->toll += kOnHillsides * node->slope * node->slope + kOverWater * kAtTheBank(node->shore) +
                      (isByOpenWater ? kBeach : 0);
        if (isByOpenWater) node->shore = std::min(node->shore, float{kApart});
        if (inputs.drawnSites.hasRoads())
            node->toll /= 1 + kOffADrawnRoad * inputs.drawnSites.favourAt(placeOf(index).from(inputs.origin()));
    }
}

int DetailMap::indexOf(Point place) const {
    const Point nodes = (place - first_) * (1.0F / kApart);
    return std::clamp(floorToInt(nodes.z + 0.5F), 0, depth_ - 1) * width_ +
           std::clamp(floorToInt(nodes.x + 0.5F), 0, width_ - 1);
}

std::vector<GroundSample> DetailMap::groundUnder(const ParishInputs& inputs, std::span<const Point> places) const {
    std::vector<Point> doubtful;
    std::copy_if(places.begin(), places.end(), std::back_inserter(doubtful),
                 [&](Point place) { return at(place).mayMeetWater; });
    const std::vector<GroundSample> exact = sampleGround(inputs.land, inputs.origin(), doubtful);
    std::vector<GroundSample> samples;
    samples.reserve(places.size());
    auto next = exact.begin();
    for (const Point place : places)
        samples.push_back(at(place).mayMeetWater ? *next++
                                                 : GroundSample{.height = heightAt(place), .shore = at(place).shore});
    return samples;
}

float DetailMap::heightAt(Point place) const {
    const int index = indexOf(place - Point{kApart, kApart} * 0.5F);
    const Node* low = &nodes_[index];
    const Point within = (place - placeOf(index)) * (1.0F / kApart);
    return mix(mix(low[0].height, low[1].height, within.x), mix(low[width_].height, low[width_ + 1].height, within.x),
               within.z);
}

}  // namespace yonder::country
