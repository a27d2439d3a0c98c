#include "godot/methods.hpp"

#include <algorithm>
#include <stdexcept>

#include "godot/surfaces.hpp"

namespace yonder::godot {
namespace {

void check(YonderStatus status) {
    if (status != YONDER_OK) throw std::runtime_error(yonder_error());
}

std::shared_ptr<YonderWorld> worldOf(Native& native) {
    const std::lock_guard lock(native.worldMutex);
    if (!native.world) throw std::runtime_error("no world is open");
    return native.world;
}

YonderPlace placeAt(const Arguments& given) {
    return {given[0].whole(), given[1].whole(), given[2].whole()};
}

Variant variantOf(const YonderPlace& place) {
    return Variant::array({place.x, place.y, place.z});
}

template <class Values>
Variant packed(const Values& values) {
    return Variant(std::as_bytes(std::span(values)));
}

Variant variantOf(const Surface& surface) {
    return Variant::dictionary({{"water", std::int64_t{surface.isWater ? 1 : 0}},
                                {"vertex_count", static_cast<std::int64_t>(surface.vertexCount())},
                                {"vertex_data", packed(surface.vertices)},
                                {"attribute_data", packed(surface.colours)},
                                {"index_data", packed(surface.indices)},
                                {"bounds", packed(std::array{surface.low, surface.high})}});
}

/// Takes a preset's name or "", a file's text for when there is no preset, and a seed or "". A failure keeps the world
/// that was open.
Variant openWorld(Native& native, const Arguments& given) {
    const std::string preset = given[0].text(), seed = given[2].text();
    YonderWorld* opened = nullptr;
    check(preset.empty() ? yonder_parse(given[1].text().c_str(), &opened) : yonder_open(preset.c_str(), &opened));
    std::shared_ptr<YonderWorld> world(opened, yonder_close);
    if (!seed.empty()) check(yonder_set(opened, "seed", seed.c_str()));
    const std::lock_guard lock(native.worldMutex);
    native.world.swap(world);
    return {};
}

/// Takes (x, y, z), and returns [ground, water].
Variant heightsAt(Native& native, const Arguments& given) {
    const YonderGrid grid{given[0].whole(), given[2].whole(), 1, 1, 1};
    float ground = 0, water = 0;
    check(yonder_heights(worldOf(native).get(), &grid, 1, &ground, &water, 1));
    return Variant::array({double{ground}, double{water}});
}

/// Takes (x, y, z), and returns the biome's name.
Variant biomeAt(Native& native, const Arguments& given) {
    const YonderGrid grid{given[0].whole(), given[2].whole(), 1, 1, 1};
    std::uint8_t id = 0;
    check(yonder_biomes(worldOf(native).get(), &grid, 1, &id, 1));
    return yonder_biome_name(id);
}

/// Takes a chunk's (x, y, z), and returns the ids of its blocks.
Variant blocksOfChunk(Native& native, const Arguments& given) {
    constexpr int kSide = YONDER_CHUNK_SIZE;
    const auto [x, y, z] = placeAt(given);
    const YonderBox box{x * kSide, y * kSide, z * kSide, kSide, kSide, kSide};
    std::vector<std::uint8_t> ids(kSide * kSide * kSide);
    check(yonder_blocks(worldOf(native).get(), &box, 1, ids.data(), ids.size()));
    return packed(ids);
}

Variant blockNames(Native&, const Arguments&) {
    Variant names = Variant::array();
    for (int id = 0; yonder_block_name(id) != nullptr; ++id) names.append(yonder_block_name(id));
    return names;
}

/// Takes (x, y, z, what, how many), and returns a list of [x, y, z].
Variant findPlaces(Native& native, const Arguments& given) {
    const std::int64_t count = given[4].whole();
    if (count < 1 || count > 1000) throw std::runtime_error("count is " + given[4].text() + "; it must be 1 to 1000");
    std::vector<YonderPlace> places(static_cast<std::size_t>(count));
    std::size_t found = 0;
    check(yonder_find(worldOf(native).get(), given[3].text().c_str(), given[0].whole(), given[2].whole(), places.data(),
                      places.size(), &found));
    Variant list = Variant::array();
    for (const YonderPlace& place : std::span(places).first(found)) list.append(variantOf(place));
    return list;
}

Variant spawnAround(Native& native, const YonderPlace* around) {
    YonderPlace feet{};
    float yaw = 0;
    check(yonder_spawn(worldOf(native).get(), around, &feet, &yaw));
    return Variant::dictionary({{"feet", variantOf(feet)}, {"yaw", double{yaw}}});
}

Variant worldsSpawn(Native& native, const Arguments&) {
    return spawnAround(native, nullptr);
}

/// Takes (x, y, z), and returns the place for the feet and the yaw.
Variant spawnNear(Native& native, const Arguments& given) {
    const YonderPlace around = placeAt(given);
    return spawnAround(native, &around);
}

/// Takes a chunk's (x, y, z), and returns batches of triangles' corners, each corner as three floats.
Variant collisionOf(Native& native, const Arguments& given) {
    const YonderChunk chunk{given[0].whole(), given[1].whole(), given[2].whole(), 0};
    YonderPiece* made = nullptr;
    check(yonder_piece(worldOf(native).get(), &chunk, YONDER_COLLISION | YONDER_CLOCKWISE, &made));
    const std::unique_ptr<YonderPiece, decltype(&yonder_free)> piece(made, yonder_free);
    Variant batches = Variant::array();
    for (const std::vector<Point>& batch : shapesOf(*piece)) batches.append(packed(batch));
    return batches;
}

/// Takes (threads, most quads). The new stream replaces any earlier one.
Variant openStream(Native& native, const Arguments& given) {
    const auto threads = static_cast<std::int32_t>(std::clamp<std::int64_t>(given[0].whole(), INT32_MIN, INT32_MAX));
    const std::lock_guard lock(native.streamMutex);
    native.stream.reset();
    YonderStream* opened = nullptr;
    check(yonder_stream_open(threads, YONDER_CLOCKWISE, static_cast<std::size_t>(given[1].whole()), &opened));
    native.stream.reset(opened, yonder_stream_close);
    return {};
}

Variant closeStream(Native& native, const Arguments&) {
    const std::lock_guard lock(native.streamMutex);
    native.stream.reset();
    return {};
}

/// Takes (x, y, z, yaw, distance, detail), and returns the stream's changes.
Variant updateStream(Native& native, const Arguments& given) {
    const auto real = [&](std::size_t index) { return static_cast<float>(given[index].real()); };
    const YonderView view{placeAt(given), real(3), real(4), real(5)};
    const std::lock_guard lock(native.streamMutex);
    YonderChanges changes{};
    check(yonder_stream_update(native.stream.get(), worldOf(native).get(), &view, &changes));
    Variant added = Variant::array(), dropped = Variant::array();
    for (const YonderPiece* piece : std::span(changes.added, changes.added_count)) {
        for (const Surface& surface : surfacesOf(*piece)) {
            added.append(Variant::dictionary({{"id", static_cast<std::int64_t>(piece->id)},
                                              {"corner", variantOf(piece->corner)},
                                              {"surface", variantOf(surface)}}));
        }
    }
    for (const std::uint64_t id : std::span(changes.dropped, changes.dropped_count))
        dropped.append(static_cast<std::int64_t>(id));
    return Variant::dictionary(
        {{"added", added}, {"dropped", dropped}, {"missing", static_cast<std::int64_t>(changes.missing)}});
}

}  // namespace

std::span<const Method> methods() {
    static constexpr Method kMethods[] = {
        {"open", 3, openWorld},         {"heights", 3, heightsAt},          {"biome", 3, biomeAt},
        {"blocks", 3, blocksOfChunk},   {"block_names", 0, blockNames},     {"find", 5, findPlaces},
        {"spawn", 0, worldsSpawn},      {"spawn_near", 3, spawnNear},       {"collision", 3, collisionOf},
        {"open_stream", 2, openStream}, {"update_stream", 6, updateStream}, {"close_stream", 0, closeStream},
    };
    return kMethods;
}

}  // namespace yonder::godot
