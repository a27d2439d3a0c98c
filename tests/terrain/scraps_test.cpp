#include "support/box.hpp"
#include "support/drained_worlds.hpp"

namespace yonder {
namespace {

/// How many solid blocks, plants apart, have no way through others to the box's sides or bottom.
int floatingBlocks(Box box) {
    std::vector<int> reached;
    const auto reach = [&](int i) {
        if (i < 0 || i >= std::ssize(box.blocks) || !isOpaque(box.blocks[i])) return;
        box.blocks[i] = Block::Air;
        reached.push_back(i);
    };
    const int layer = box.side * box.side;
    for (int i = 0; i < std::ssize(box.blocks); ++i) {
        const int x = i % box.side, z = i / box.side % box.side;
        if (i < layer || i >= layer * (box.height - 1) || std::min(x, z) == 0 || std::max(x, z) == box.side - 1)
            reach(i);
    }
    while (!reached.empty()) {
        const int i = reached.back();
        reached.pop_back();
        for (const int step : {1, box.side, layer, -1, -box.side, -layer}) reach(i + step);
    }
    return static_cast<int>(std::count_if(box.blocks.begin(), box.blocks.end(),
                                          [](Block block) { return isOpaque(block) && block < Block::Log; }));
}

int floatingAroundCaveMouths(const WorldSettings& settings, int boxes) {
    const Terrain terrain(settings);
    const ColumnPos peak = nearest(terrain.land(), "peak").column();
    const std::vector<Column> columns = terrain.land().columns({{peak.x, peak.z}, {64, 64}, 96}, 0);
    int floating = 0;
    for (int i = 0; i < std::ssize(columns) && boxes > 0; ++i) {
        if (columns[i].opening < 0.5F) continue;
        const BlockPos middle{peak.x + i % 64 * 96, voxelAbove(columns[i].ground.height, 0), peak.z + i / 64 * 96};
        floating += floatingBlocks({terrain, middle, 46, 90, 30});
        --boxes;
    }
    EXPECT_EQ(boxes, 0);
    return floating;
}

TEST(Scraps, NoneFloatsInDrainedLand) {
    for (const char* preset : kDrainedPresets)
        EXPECT_EQ(floatingAroundCaveMouths(presetWithSeed(preset, 300), 8), 0) << preset;
    EXPECT_GT(floatingAroundCaveMouths(loadWorld("alps"), 4), 0);  // The count can see them.
}

}  // namespace
}  // namespace yonder
