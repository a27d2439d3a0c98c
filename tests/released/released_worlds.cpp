// Guards the promise that a saved world never changes. Beside each saved world is a list of regions and their
// fingerprints, which `check` works out again on every SIMD target. `record` starts the list for a new world file;
// a list that has been released is never recorded again.

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <sstream>

#include "yonder/io/world.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/terrain/terrain.hpp"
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

/// The first place east of `start` where dry land changes from one basin to another.
std::optional<ColumnPos> findDivide(const Landscape& land, ColumnPos start) {
    constexpr int kStep = 16;
    const std::vector<Column> line = land.columnsAt({{start.x, start.z}, {8192, 1}, kStep});
    const auto found = std::adjacent_find(line.begin(), line.end(), [](const Column& west, const Column& east) {
        return west.water.basin != east.water.basin && std::min(west.ground.height, east.ground.height) > 20;
    });
    if (found == line.end()) return std::nullopt;
    return ColumnPos{start.x + (found - line.begin()) * kStep, start.z};
}

/// Drained land must have each of these near every start. A divide is the one that `find` does not know.
ColumnPos findLandmark(const Landscape& land, std::string_view what, ColumnPos start) {
    if (what == "divide") {
        if (const auto place = findDivide(land, start)) return *place;
    } else if (const auto place = findNearest(land, parseSought(what), start)) {
        return place->column();
    }
    throw std::runtime_error(fmt::format("no {} is near {},{}", what, start.x, start.z));
}

int record(const Terrain& terrain, const std::filesystem::path& list) {
    if (std::filesystem::exists(list)) throw std::runtime_error(list.string() + " exists, and must not change");
    std::ostringstream file;  // A list that was left half written could not be made again.
    constexpr std::int64_t kFar = 1'000'000'000'000'000'000;
    for (const ColumnPos start : {ColumnPos{0, 0}, ColumnPos{-100'000, -100'000}, ColumnPos{kFar, -kFar}}) {
        for (const int level : {0, 1, 2, 3, 6, 10}) file << describeRegion(terrain, start, level) << '\n';
        for (const char* what : {"river", "lake", "waterfall", "divide", "village", "peak"})
            file << describeRegion(terrain, findLandmark(terrain.land(), what, start), 0) << " # " << what << '\n';
    }
    for (const std::string_view biome : kBiomeNames) {
        if (const auto place = findNearest(terrain.land(), parseSought(biome), {}))
            file << describeRegion(terrain, place->column(), 0) << " # " << biome << '\n';
    }
    std::ofstream(list) << file.str();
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
    const yonder::Terrain terrain(yonder::loadWorld(argv[2]));
    const std::filesystem::path list = std::filesystem::path(argv[2]).replace_extension(".txt");
    return verb == "record" ? yonder::record(terrain, list)
                            : yonder::check(terrain, list, argc > 3 ? std::max(std::stoi(argv[3]), 1) : 1);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
