// Guards the promise that a saved world never changes. Beside each saved world is a list of regions and their
// fingerprints, which `check` works out again on every SIMD target. `record` starts the list for a new world file,
// from its landmarks and bookmarks; a list that has been released is never recorded again.

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

#include "yonder/io/world_file.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

struct Contents {
    std::size_t cave = 0, wood = 0, windows = 0, highWater = 0;

    void count(const Survey& survey, std::int64_t y, const Chunk& chunk) {
        const auto voxels = chunk.voxels();
        wood += std::count(voxels.begin(), voxels.end(), Block::Log) +
                std::count(voxels.begin(), voxels.end(), Block::Cactus);
        windows += std::count(voxels.begin(), voxels.end(), Block::Window);
        for (std::size_t i = 0; i < voxels.size(); ++i) {
            const Column& column = survey.columns[i / Chunk::kPadded];
            const auto height = static_cast<float>((y * kChunkSize - 1 + static_cast<int>(i % Chunk::kPadded)) *
                                                   survey.key.voxelSize());
            highWater += voxels[i] == Block::Water && height >= 0 ? 1 : 0;
            cave += !isOpaque(voxels[i]) && height < column.ground.height - column.cliffs -
                                                         3 * static_cast<float>(survey.key.voxelSize())
                        ? 1
                        : 0;
        }
    }
};

/// Every chunk with a face, in the 2x2 stacks from a place.
std::string describeRegion(const Terrain& terrain, ColumnPos place, int level) {
    const ChunkKey first = ChunkKey::containing({place.x - 31, 0, place.z - 31}, level);
    std::vector<std::uint64_t> fingerprints;
    Contents contents;
    Chunk chunk;
    for (int i = 0; i < 4; ++i) {
        const Survey survey = terrain.survey({first.x + i % 2, first.z + i / 2, level});
        for (std::int64_t y = floorDiv(survey.lowestOpen - 1, kChunkSize); y * kChunkSize <= survey.highestSolid; ++y) {
            terrain.fill(survey, y, chunk);
            fingerprints.push_back(fingerprint(chunk));
            contents.count(survey, y, chunk);
        }
    }
    return fmt::format("{} {} {} {:016x} cave={} wood={} windows={}", place.x, place.z, level,
                       combineFingerprints(fingerprints), contents.cave, contents.wood, contents.windows) +
           (contents.highWater > 0 ? fmt::format(" high_water={}", contents.highWater) : "");
}

/// The regions that are worth keeping, each with a remark on what is there.
std::string describeWorld(const Terrain& terrain, const std::vector<Bookmark>& bookmarks) {
    std::string list;
    const auto add = [&](ColumnPos place, int level, std::string_view remark) {
        list += fmt::format("{} # {}\n", describeRegion(terrain, place, level), remark);
    };
    constexpr std::int64_t kFar = 1'000'000'000'000'000'000;
    for (const ColumnPos start : {ColumnPos{0, 0}, ColumnPos{-100'000, -100'000}, ColumnPos{kFar, -kFar}}) {
        for (const int level : {0, 2, 5, 10}) add(start, level, "start");
        for (const std::string_view what : kLandmarkNames) {
            if (const auto place = findNearest(terrain.land(), parseSearchTarget(what), start))
                add(place->column(), 0, what);
        }
    }
    for (const std::string_view biome : kBiomeNames) {
        if (const auto place = findNearest(terrain.land(), parseSearchTarget(biome), {}))
            add(place->column(), 0, biome);
    }
    for (const Bookmark& bookmark : bookmarks) {
        for (const int level : {0, 3}) add(bookmark.pose.block.column(), level, bookmark.name);
    }
    return list;
}

int record(const Terrain& terrain, const std::vector<Bookmark>& bookmarks, const std::filesystem::path& list) {
    if (std::filesystem::exists(list)) throw std::runtime_error(list.string() + " exists, and must not change");
    const std::string text = describeWorld(terrain, bookmarks);  // A list left half written could not be made again.
    std::ofstream(list) << text;
    return 0;
}

int check(const Terrain& terrain, const std::filesystem::path& list, int stride) {
    std::ifstream file(list);
    int lines = 0, regions = 0, failures = 0;
    for (std::string line; std::getline(file, line);) {
        if (lines++ % stride != 0) continue;
        ++regions;
        ColumnPos place;
        int level = 0;
        std::istringstream(line) >> place.x >> place.z >> level;
        for (const SimdTarget target : availableSimdTargets()) {
            const ScopedSimdTarget scope(target);
            const std::string found = describeRegion(terrain, place, level);
            if (found == line.substr(0, line.find(" #"))) continue;
            fmt::print("on {}:\n  released {}\n  now      {}\n", simdName(target), line, found);
            ++failures;
        }
    }
    fmt::print("{}: {} regions, {} differences, on", list.stem().string(), regions, failures);
    for (const SimdTarget target : availableSimdTargets()) fmt::print(" {}", simdName(target));
    fmt::print("\n");
    return regions > 0 && failures == 0 ? 0 : 1;
}

}  // namespace
}  // namespace yonder

int main(int argc, char** argv) try {
    const std::string verb = argc >= 3 ? argv[1] : "";
    if (verb != "check" && verb != "record")
        throw std::runtime_error("usage: released_worlds check|record WORLD.toml [CHECK_EVERY_NTH_REGION]");
    const yonder::WorldFile world = yonder::loadWorldFile(argv[2]);
    const yonder::Terrain terrain(world.settings);
    const std::filesystem::path list = std::filesystem::path(argv[2]).replace_extension(".txt");
    return verb == "record" ? yonder::record(terrain, world.bookmarks, list)
                            : yonder::check(terrain, list, argc > 3 ? std::max(std::stoi(argv[3]), 1) : 1);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
