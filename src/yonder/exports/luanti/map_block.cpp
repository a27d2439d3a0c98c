#include "yonder/exports/luanti/map_block.hpp"

#include <algorithm>

#include "yonder/base/big_endian.hpp"
#include "yonder/exports/luanti/light.hpp"

namespace yonder::luanti {
namespace {

/// River water does not renew itself, and the world's mod keeps it from spreading.
std::string_view nodeName(const BlockTable& blocks, Block block, bool aboveTheSea) {
    if (block == Block::Water && aboveTheSea) return "default:river_water_source";
    return blocks[block].games.luanti.name;
}

int flagsOf(std::span<const std::uint8_t> light) {
    constexpr int kUnderground = 1, kDayDiffersFromNight = 2;
    const bool sunny = std::any_of(light.begin(), light.end(), [](int both) { return both % 16 == kSunlight; });
    const bool differs = std::any_of(light.begin(), light.end(), [](int both) { return both % 16 != both / 16; });
    return (sunny ? 0 : kUnderground) | (differs ? kDayDiffersFromNight : 0);
}

}  // namespace

std::string MapBlockEncoder::serialise(const Cube& cube) {
    // Two bytes of id for each node, then one of light, then its param2.
    std::string arrays(4 * kVolume, '\0');
    std::array<int, BlockTable::kIdCount> ids{};
    ids.fill(-1);
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < kVolume; ++i) {
        int& id = ids[static_cast<std::size_t>(cube.nodes[i])];
        if (id < 0) {
            const std::string_view name = nodeName(blocks_, cube.nodes[i], cube.aboveTheSea);
            id = static_cast<int>(std::find(names.begin(), names.end(), name) - names.begin());
            if (id == std::ssize(names)) names.push_back(name);
        }
        arrays[2 * i + 1] = static_cast<char>(id);
        arrays[2 * kVolume + i] = static_cast<char>(cube.light[i]);
        arrays[3 * kVolume + i] = static_cast<char>(blocks_[cube.nodes[i]].games.luanti.param2);
    }

    constexpr int kVersion = 28, kLitOnAllSides = 0xFFFF, kIdBytes = 2, kParamBytes = 2, kNeverSaved = -1,
                  kTimerBytes = 10;
    std::string bytes = bigEndian(kVersion, 1) + bigEndian(flagsOf(cube.light), 1) + bigEndian(kLitOnAllSides, 2) +
                        bigEndian(kIdBytes, 1) + bigEndian(kParamBytes, 1) + deflate_(arrays) + noMetadata_;
    bytes += bigEndian(0, 1) + bigEndian(0, 2);  // The version and count of objects.
    bytes += bigEndian(kNeverSaved, 4) + bigEndian(0, 1) + bigEndian(std::ssize(names), 2);
    for (int id = 0; id < std::ssize(names); ++id) bytes += bigEndian(id, 2) + countedText(names[id]);
    return bytes + bigEndian(kTimerBytes, 1) + bigEndian(0, 2);
}

MapBlock MapBlockEncoder::encode(NodePos corner, const NodeBox& box, std::span<const Block> nodes,
                                 std::span<const std::uint8_t> light) {
    Cube cube{.aboveTheSea = corner.y >= 0};
    for (int row = 0; row < kMapBlockSide * kMapBlockSide; ++row) {
        const std::size_t first = box.index({corner.x, corner.y + row % kMapBlockSide, corner.z + row / kMapBlockSide});
        std::copy_n(&nodes[first], kMapBlockSide, &cube.nodes[row * kMapBlockSide]);
        std::copy_n(&light[first], kMapBlockSide, &cube.light[row * kMapBlockSide]);
    }
    if (lastBytes_.empty() || cube != last_) lastBytes_ = serialise(last_ = cube);
    return {((std::int64_t{corner.z} * 4096 + corner.y) * 4096 + corner.x) / kMapBlockSide, lastBytes_};
}

}  // namespace yonder::luanti
