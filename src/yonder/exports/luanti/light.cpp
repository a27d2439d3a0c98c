#include "yonder/exports/luanti/light.hpp"

#include <algorithm>

namespace yonder::luanti {
namespace {

/// Luanti stores two levels of light for a node. Each value here is the shift of one level's four bits.
enum class Bank { Day = 0, Night = 4 };

/// The nodes that shine, by their strength.
using Sources = std::array<std::vector<std::uint32_t>, kSunlight + 1>;

/// Sets the box's outermost nodes to full light. Nothing can brighten them, so light never spreads out of the array.
void saturateShell(const NodeBox& box, std::span<std::uint8_t> light) {
    const auto [min, end] = box;
    for (int y = min.y; y < end.y; ++y) {
        for (int z = min.z; z < end.z; ++z) {
            const auto row = light.subspan(box.index({min.x, y, z}), end.x - min.x);
            row.front() = row.back() = UINT8_MAX;
            if (y == min.y || y == end.y - 1 || z == min.z || z == end.z - 1)
                std::fill(row.begin(), row.end(), UINT8_MAX);
        }
    }
}

/// Spreads light from the sources by a flood fill, in which each step costs one level.
void spread(const BlockTable& blocks, Sources sources, Bank bank, const NodeBox& box, std::span<const Block> nodes,
            std::span<std::uint8_t> light) {
    const int shift = static_cast<int>(bank), row = box.size().x, layer = row * box.size().z;
    for (int level = kSunlight; level > 1; --level) {
        for (const std::uint32_t from : sources[level]) {
            for (const int step : {1, -1, row, -row, layer, -layer}) {
                const std::uint32_t to = from + step;
                const int old = light[to] >> shift & kSunlight;
                if (old >= level - 1 || blocks[nodes[to]].games.luanti.opacity == LuantiOpacity::Opaque) continue;
                light[to] = static_cast<std::uint8_t>(light[to] + ((level - 1 - old) << shift));
                sources[level - 1].push_back(to);
            }
        }
    }
}

Sources lightLamps(const BlockTable& blocks, std::span<const Block> nodes, std::span<std::uint8_t> light) {
    Sources lamps;
    for (const Block id : blocks.ids()) {
        const std::uint8_t glow = blocks[id].games.luanti.glow;
        if (glow == 0) continue;
        for (auto lamp = nodes.begin(); (lamp = std::find(lamp, nodes.end(), id)) != nodes.end(); ++lamp) {
            const auto index = static_cast<std::uint32_t>(lamp - nodes.begin());
            if (light[index] == UINT8_MAX) continue;
            light[index] = static_cast<std::uint8_t>(std::max(light[index], glow) | glow << 4);
            lamps[glow].push_back(index);
        }
    }
    return lamps;
}

}  // namespace

void Lighter::castSunlight(const NodeBox& box, std::span<const Block> nodes, std::span<std::uint8_t> light) {
    for (int y = box.end.y - 1; y >= box.min.y; --y) {
        const std::size_t first = box.index({box.min.x, y, box.min.z});
        bool anyOpen = false;
        for (std::size_t column = 0; column < roofs_.size(); ++column) {
            if (roofs_[column].y >= y) continue;
            const Block block = nodes[first + column];
            if (block == Block::Air || blocks_[block].games.luanti.opacity == LuantiOpacity::Clear) {
                light[first + column] = kSunlight;
                anyOpen = true;
            } else {
                roofs_[column] = {y, block};
            }
        }
        if (!anyOpen) return;
    }
}

std::vector<std::uint32_t> Lighter::edgeOfTheSunlight(const NodeBox& box) const {
    const NodeBox inner = box.grownBy(-1);
    const int row = box.size().x;
    std::vector<std::uint32_t> edge;
    for (int z = inner.min.z; z < inner.end.z; ++z) {
        for (int x = inner.min.x; x < inner.end.x; ++x) {
            const Roof* roof = &roofs_[box.index({x, box.min.y, z})];
            const int highest = std::max({roof->y + 1, roof[1].y, roof[-1].y, roof[row].y, roof[-row].y});
            for (int y = std::max(roof->y + 1, inner.min.y); y <= std::min(highest, inner.end.y - 1); ++y)
                edge.push_back(static_cast<std::uint32_t>(box.index({x, y, z})));
        }
    }
    return edge;
}

std::vector<std::uint8_t> Lighter::light(const NodeBox& box, std::span<const Block> nodes) {
    roofs_.resize(static_cast<std::size_t>(box.size().x) * box.size().z);
    std::vector<std::uint8_t> light(nodes.size());
    castSunlight(box, nodes, light);
    saturateShell(box, light);
    Sources sources = lightLamps(blocks_, nodes, light);
    spread(blocks_, sources, Bank::Night, box, nodes, light);
    sources[kSunlight] = edgeOfTheSunlight(box);
    spread(blocks_, std::move(sources), Bank::Day, box, nodes, light);
    return light;
}

}  // namespace yonder::luanti
