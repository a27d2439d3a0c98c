#pragma once

#include <array>
#include <span>
#include <string>

#include "yonder/exports/luanti/nodes.hpp"
#include "yonder/io/deflate/deflate.hpp"
#include "yonder/terrain/blocks/block_table.hpp"

namespace yonder::luanti {

inline constexpr int kMapBlockSide = 16;

/// A cube of nodes, as a row of the map's table.
struct MapBlock {
    std::int64_t key;
    std::string bytes;
};

/// Writes version 28 of the format, the last that needs only zlib. Every later Luanti reads it.
class MapBlockEncoder {
public:
    explicit MapBlockEncoder(BlockTable blocks) : blocks_(std::move(blocks)) {}

    /// Encodes the cube at `corner`, out of the lit nodes of `box`.
    [[nodiscard]] MapBlock encode(NodePos corner, const NodeBox& box, std::span<const Block> nodes,
                                  std::span<const std::uint8_t> light);

private:
    static constexpr std::size_t kVolume = std::size_t{kMapBlockSide} * kMapBlockSide * kMapBlockSide;

    /// Its arrays are indexed [z][y][x].
    struct Cube {
        std::array<Block, kVolume> nodes{};
        std::array<std::uint8_t, kVolume> light{};
        bool aboveTheSea = false;

        bool operator==(const Cube&) const = default;
    };

    [[nodiscard]] std::string serialise(const Cube& cube);

    BlockTable blocks_;
    Deflater deflate_{Deflater::Form::Zlib};
    std::string noMetadata_ = deflate_(std::string(1, '\0'));
    Cube last_;  ///< The last cube is kept, since most are all sky or all rock, like the one before.
    std::string lastBytes_;
};

}  // namespace yonder::luanti
