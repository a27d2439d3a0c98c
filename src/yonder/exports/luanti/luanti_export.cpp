// Exports a world for Luanti (formerly Minetest) and its Minetest Game. The format is in the engine's world_format.txt.

#include <fmt/format.h>

#include <tuple>

#include "yonder/base/embedded_file.hpp"
#include "yonder/base/output_folder.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/exports/luanti/light.hpp"
#include "yonder/exports/luanti/map_database.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

std::span<const EmbeddedFile> luantiModFiles();

namespace luanti {
namespace {

constexpr int kTileSide = 160;
constexpr int kMostThreads = 8;  // Each thread holds a tile's worth of nodes in memory.

/// Grows the box to whole map chunks. Luanti generates 80 nodes a side at once, and lights all of them anew if any were
/// missing.
NodeBox inWholeMapChunks(const NodeBox& box) {
    constexpr int kSide = 80, kCorner = -32;
    const auto down = [](int node) { return static_cast<int>(floorDiv(node - kCorner, kSide)) * kSide + kCorner; };
    const auto up = [&](int end) { return down(end - 1) + kSide; };
    return {{down(box.min.x), down(box.min.y), down(box.min.z)}, {up(box.end.x), up(box.end.y), up(box.end.z)}};
}

/// A place under the open sky where the player could start. The one that compares least is the best: on natural ground,
/// and then near the middle.
struct Spawn {
    enum class Footing { Ground, Perch, Water, Floor, None } footing = Footing::None;
    int squaredDistance = 0;
    NodePos node{};

    bool operator<(const Spawn& other) const {
        return std::tie(footing, squaredDistance) < std::tie(other.footing, other.squaredDistance);
    }
};

Spawn::Footing footingOn(const BlockTable& blocks, const Roof& roof, const NodeBox& place) {
    using enum Spawn::Footing;
    if (roof.y < place.min.y) return Floor;
    if (roof.block == Block::Water) return Water;
    // Slate and pale clay are left out, because some houses are roofed with them.
    const bool natural = blocks[roof.block].look.form == BlockForm::Ground && roof.block != Block::Slate &&
                         roof.block != Block::PaleClay;
    return natural && roof.y < place.end.y - 1 ? Ground : Perch;
}

Spawn bestSpawn(const BlockTable& blocks, const NodeBox& tile, const NodeBox& place, std::span<const Roof> roofs) {
    const NodeBox lit = tile.grownBy(kLightMargin), part = tile.within(place);
    Spawn best;
    for (int z = part.min.z; z < part.end.z; ++z) {
        for (int x = part.min.x; x < part.end.x; ++x) {
            const Roof& roof = roofs[lit.index({x, lit.min.y, z})];
            best = std::min(best, {footingOn(blocks, roof, place), x * x + z * z, {x, roof.y + 1, z}});
        }
    }
    return best;
}

struct Tile {
    std::vector<MapBlock> blocks;
    Spawn spawn;
};

/// Works down the tile a cube at a time, so that memory does not grow with its height.
Tile makeTile(const ExportJob& job, const NodeBox& tile) {
    Tile made;
    Lighter lighter(job.terrain.blocks());
    MapBlockEncoder encoder(job.terrain.blocks());
    for (int top = tile.end.y; top > tile.min.y; top -= kTileSide) {
        if (job.progress.cancelled) throw Cancelled();
        const NodeBox cube = tile.within({{tile.min.x, top - kTileSide, tile.min.z}, {tile.end.x, top, tile.end.z}});
        const NodeBox lit = cube.grownBy(kLightMargin);
        const std::vector<Block> nodes = readNodes(job.terrain, job.request.region, lit);
        const std::vector<std::uint8_t> light = lighter.light(lit, nodes);
        for (int y = cube.min.y; y < cube.end.y; y += kMapBlockSide) {
            for (int z = cube.min.z; z < cube.end.z; z += kMapBlockSide) {
                for (int x = cube.min.x; x < cube.end.x; x += kMapBlockSide)
                    made.blocks.push_back(encoder.encode({x, y, z}, lit, nodes, light));
            }
        }
    }
    made.spawn = bestSpawn(job.terrain.blocks(), tile, placeOf(job.request.region), lighter.roofs());
    return made;
}

Spawn writeMap(const ExportJob& job, const std::filesystem::path& path) {
    const NodeBox all = inWholeMapChunks(placeOf(job.request.region).grownBy(1));
    const int across = (all.size().x + kTileSide - 1) / kTileSide, rows = (all.size().z + kTileSide - 1) / kTileSide;
    MapDatabase database(path);
    Spawn spawn;
    parallelInOrder(across * rows, std::min(job.threads, kMostThreads), job.progress, [&](std::size_t index) {
        const int turn = static_cast<int>(index);
        const NodePos min{all.min.x + turn % across * kTileSide, all.min.y, all.min.z + turn / across * kTileSide};
        return [&, tile = makeTile(job, all.within({min, {min.x + kTileSide, all.end.y, min.z + kTileSide}}))] {
            for (const MapBlock& block : tile.blocks) database.add(block);
            spawn = std::min(spawn, tile.spawn);
        };
    });
    database.finish();
    return spawn;
}

void writeSettings(const ExportJob& job, NodePos spawn, const OutputFolder& folder) {
    writeFile(folder / "world.mt",
              "gameid = minetest\nbackend = sqlite3\nplayer_backend = sqlite3\nauth_backend = sqlite3\n"
              "mod_storage_backend = sqlite3\ncreative_mode = true\nenable_damage = false\n");
    // Beyond the map, this generator makes only air.
    writeFile(folder / "map_meta.txt",
              fmt::format("mg_name = singlenode\nseed = {}\nchunksize = 5\nwater_level = -1\n[end_of_params]\n",
                          job.terrain.settings().seed));
    const std::filesystem::path mod = std::filesystem::path("worldmods") / "yonder";
    for (const EmbeddedFile& file : luantiModFiles()) writeFile(folder / (mod / file.name), file.bytes);
    writeFile(folder / (mod / "places.lua"), fmt::format("return {{spawn = {{x = {}, y = {}, z = {}}}, bottom = {}}}\n",
                                                         spawn.x, spawn.y, spawn.z, job.request.region.min.y));
}

}  // namespace
}  // namespace luanti

Written exportLuanti(const ExportJob& job) {
    OutputFolder folder(job.request.path);
    const luanti::Spawn spawn = luanti::writeMap(job, folder / "map.sqlite");
    luanti::writeSettings(job, spawn.node, folder);
    folder.commit();
    return spawn.footing == luanti::Spawn::Footing::Floor ? Written::Nothing : Written::Something;
}

}  // namespace yonder
