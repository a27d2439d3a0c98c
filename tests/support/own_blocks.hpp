#pragma once

#include "support/worlds.hpp"

// A source of blocks, as a world file's own list would be one.
namespace yonder {

/// Only worlds with one of these seeds have the blocks below. The second gives them a Minecraft state each, and its
/// moss is red.
inline constexpr std::uint64_t kOwnBlocksSeed = 0xB10C'0001, kOtherOwnBlocksSeed = 0xB10C'0002;

/// The last id that there is.
inline constexpr Block kMoss{255};

inline void addTestBlocks(const WorldSettings& settings, BlockTable& table) {
    if (settings.seed != kOwnBlocksSeed && settings.seed != kOtherOwnBlocksSeed) return;
    const bool isOther = settings.seed == kOtherOwnBlocksSeed;
    for (int id = BlockTable::kFirstOwnId; id < static_cast<int>(kMoss); ++id) {
        BlockType& filler = table.add("filler_" + std::to_string(id), Block::Stone);
        if (isOther) filler.games.minecraft = filler.name;
    }
    BlockType& moss = table.add("moss", Block::Sand);
    moss.kinds.stopsBodies = false;
    moss.look.colour = fromSrgb(isOther ? 0xF01020 : 0x2010F0);
    moss.games = {"blue_wool", {"wool:blue", LuantiOpacity::Opaque, 9, 3}};
}

inline const bool kTestBlocksAreRegistered = (blockSources().emplace_back(addTestBlocks), true);

/// Level ground whose top block is at Y = 9, and is moss.
inline WorldSettings mossyPlain(std::uint64_t seed = kOwnBlocksSeed) {
    WorldSettings settings = plainAt(10);
    settings.seed = seed;
    settings.formulas.surface = "moss";
    return settings;
}

}  // namespace yonder
