#include "yonder/terrain/block.hpp"

#include <array>

namespace yonder {

std::string_view blockName(Block block) {
    static constexpr std::array<std::string_view, kBlockCount> kNames{
        "air",        "water",        "stone",         "slate",    "granite",  "dirt",        "grass",    "podzol",
        "mud",        "sand",         "red_sand",      "gravel",   "snow",     "sandstone",   "red_clay", "orange_clay",
        "pale_clay",  "brown_clay",   "coal_ore",      "iron_ore", "gold_ore", "crystal",     "log",      "birch_log",
        "leaves",     "birch_leaves", "autumn_leaves", "needles",  "cactus",   "cobblestone", "planks",   "plaster",
        "roof_tiles", "window",       "path",          "wheat",    "hay",      "crops",       "furrows",  "thatch",
        "shingles",   "timber",       "adobe",         "masonry",  "paving"};
    return kNames.at(static_cast<std::size_t>(block));
}

}  // namespace yonder
