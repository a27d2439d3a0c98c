// What the C interface gives a game engine.
#include <map>
#include <set>
#include <thread>

#include "support/expectations.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/yonder.h"

namespace yonder {
namespace {

using WorldHandle = std::unique_ptr<YonderWorld, decltype(&yonder_close)>;
using PieceHandle = std::unique_ptr<YonderPiece, decltype(&yonder_free)>;
using StreamHandle = std::unique_ptr<YonderStream, decltype(&yonder_stream_close)>;

WorldHandle opened(const char* preset) {
    YonderWorld* world = nullptr;
    EXPECT_EQ(yonder_open(preset, &world), YONDER_OK);
    return {world, yonder_close};
}

PieceHandle pieceOf(const WorldHandle& world, YonderChunk chunk, std::uint32_t options) {
    YonderPiece* piece = nullptr;
    EXPECT_EQ(yonder_piece(world.get(), &chunk, options, &piece), YONDER_OK) << yonder_error();
    return {piece, yonder_free};
}

StreamHandle streamOf(std::size_t mostQuads = 4'000'000) {
    YonderStream* stream = nullptr;
    EXPECT_EQ(yonder_stream_open(2, 0, mostQuads, &stream), YONDER_OK);
    return {stream, yonder_stream_close};
}

std::string messageOf(YonderStatus status) {
    return status == YONDER_BAD_INPUT ? yonder_error() : "(it was not refused)";
}

/// Along one axis, and positive if a counter-clockwise triangle faces that way.
double areaFacing(const YonderPiece& piece, std::size_t triangle, int axis) {
    const auto along = [&](int corner, int way) -> double {
        const auto at = [&](int index) { return piece.positions[3 * piece.indices[3 * triangle + index] + way % 3]; };
        return at(corner) - at(0);
    };
    return (along(1, axis + 1) * along(2, axis + 2) - along(1, axis + 2) * along(2, axis + 1)) / 2;
}

/// Of solid ground from above, less that from below: as much as the map under it, if it has no hole.
double netAreaOf(const YonderPiece& piece) {
    double area = 0;
    for (std::size_t triangle = 0; triangle < 2 * piece.solid_quads; ++triangle) area += areaFacing(piece, triangle, 1);
    return area;
}

constexpr YonderChunk kWoodedShore{52, 0, 72, 2};

TEST(CPieces, TheRangeOfAColumnHoldsAllOfItsSurface) {
    for (const char* preset : {"default", "floating-islands", "archipelago", "arches"}) {
        const WorldHandle world = opened(preset);
        for (const int level : {0, 4}) {
            YonderChunk chunk{kFar / 62 / 16, INT64_MAX, -3, level};
            std::int64_t lowest = 0, highest = 0;
            ASSERT_EQ(yonder_chunk_range(world.get(), &chunk, &lowest, &highest), YONDER_OK);
            double area = 0;
            for (chunk.y = lowest - 2; chunk.y <= highest + 2; ++chunk.y) {
                const PieceHandle piece = pieceOf(world, chunk, 0);
                EXPECT_TRUE(piece->quads == 0 || (chunk.y >= lowest && chunk.y <= highest)) << preset;
                area += netAreaOf(*piece);
            }
            EXPECT_EQ(area, (62 << level) * (62 << level)) << preset;
        }
    }
}

TEST(CPieces, TrianglesTurnEitherWayAndOptionsAddWhatTheyName) {
    const WorldHandle world = opened("highlands");
    const PieceHandle plain = pieceOf(world, kWoodedShore, 0);
    EXPECT_EQ(plain->corner.z, 72 * 62 * 4);
    EXPECT_LT(plain->solid_quads, plain->quads);
    for (const std::uint32_t winding : {0U, std::uint32_t{YONDER_CLOCKWISE}}) {
        const PieceHandle piece = pieceOf(world, kWoodedShore, winding | YONDER_OCCLUSION | YONDER_CAPS);
        std::set<int> openness, greens;
        for (std::size_t triangle = 0; triangle < 2 * piece->quads; ++triangle) {
            const std::uint32_t vertex = piece->indices[3 * triangle];
            double outwards = 0;
            for (int axis = 0; axis < 3; ++axis)
                outwards += areaFacing(*piece, triangle, axis) * piece->normals[3 * vertex + axis];
            ASSERT_GT(winding == 0 ? outwards : -outwards, 0);
            ASSERT_EQ(piece->blocks[vertex] == 1, triangle >= 2 * piece->solid_quads);
            const std::uint8_t* colour = &piece->colours[4 * vertex];
            openness.insert(colour[3]);
            if (piece->blocks[vertex] == static_cast<int>(Block::Grass)) greens.insert(colour[0]);
            if (piece->blocks[vertex] == 1) {
                ASSERT_EQ(colour[0] << 16 | colour[1] << 8 | colour[2], 0x1F6F96);
            }
        }
        EXPECT_EQ(openness.size(), 4U);
        EXPECT_GT(greens.size(), 1U);
    }
    // Deep in the rock, caps are all that there is.
    EXPECT_EQ(pieceOf(world, {0, -200, 0, 0}, 0)->quads, 0U);
    EXPECT_GE(pieceOf(world, {0, -200, 0, 0}, YONDER_CAPS)->quads, 4U);
}

TEST(CPieces, CollisionIsTheBlocksWithoutLeavesOrWater) {
    const WorldHandle world = opened("highlands");
    const Chunk blocks = Terrain(loadWorld("highlands")).generate({52, 0, 72, 2});
    const auto bears = [&](int x, int y, int z) {
        return isOpaque(blocks.at(x, y, z)) && !isFoliage(blocks.at(x, y, z));
    };
    double floors = 0, seen = 0;
    for (int i = 0; i < 62 * 62 * 62; ++i)
        floors += bears(i % 62, i / 62 % 62, i / 3844) && !bears(i % 62, i / 62 % 62 + 1, i / 3844) ? 16 : 0;
    const PieceHandle piece = pieceOf(world, kWoodedShore, YONDER_COLLISION);
    for (std::size_t triangle = 0; triangle < 2 * piece->quads; ++triangle)
        seen += std::max(areaFacing(*piece, triangle, 1), 0.0);
    EXPECT_EQ(seen, floors);
    EXPECT_EQ(piece->solid_quads, piece->quads);
    EXPECT_LT(piece->quads, pieceOf(world, kWoodedShore, 0)->solid_quads);
}

TEST(CPlaces, ASpawnIsOnDryGroundWithRoomAndKeepsToASavedCamera) {
    for (const char* preset : {"homelands", "archipelago", "floating-islands", "caverns"}) {
        const WorldHandle world = opened(preset);
        const Terrain terrain(loadWorld(preset));
        for (const ColumnPos place : kPlaces) {
            const YonderPlace around{place.x, 0, place.z};
            YonderPlace feet{};
            ASSERT_EQ(yonder_spawn(world.get(), &around, &feet, nullptr), YONDER_OK);
            const std::vector<Block> pillar = readBlocks(terrain, {{feet.x, feet.y - 1, feet.z}, {1, 3, 1}});
            EXPECT_TRUE(isOpaque(pillar[0]) && pillar[1] == Block::Air && pillar[2] == Block::Air) << preset;
        }
    }
    YonderWorld* saved = nullptr;
    ASSERT_EQ(yonder_parse("[camera]\nat = \"-5700,900,3600\"\nlook = \"75,0\"", &saved), YONDER_OK);
    YonderPlace feet{};
    float yaw = 0;
    EXPECT_EQ(yonder_spawn(WorldHandle(saved, yonder_close).get(), nullptr, &feet, &yaw), YONDER_OK);
    EXPECT_LE(std::abs(feet.x + 5700) + std::abs(feet.z - 3600), 96);
    EXPECT_EQ(yaw, 75);
}

/// A game's side of a stream.
struct Scene {
    struct Shown {
        StackKey key;
        std::size_t quads, waterQuads;
        bool isWalls;
    };
    std::map<std::uint64_t, Shown> pieces;

    /// Until it is whole. From the first time that there is land, there is always exactly one piece under the eye.
    void follow(const StreamHandle& stream, const WorldHandle& world, const YonderView& view) {
        YonderChanges changes{};
        do {
            ASSERT_EQ(yonder_stream_update(stream.get(), world.get(), &view, &changes), YONDER_OK) << yonder_error();
            const std::size_t before = countOver({view.eye.x, view.eye.z});
            for (const YonderPiece* piece : std::span(changes.added, changes.added_count)) add(*piece);
            for (const std::uint64_t id : std::span(changes.dropped, changes.dropped_count))
                ASSERT_EQ(pieces.erase(id), 1U);
            ASSERT_THAT(countOver({view.eye.x, view.eye.z}), testing::AnyOf(before, 1U));
            std::this_thread::sleep_for(std::chrono::milliseconds(1));  // The workers give way to a busy thread.
        } while (changes.missing > 0);
    }

    void add(const YonderPiece& piece) {
        const auto key = StackKey::of(ChunkKey::containing({piece.corner.x, 0, piece.corner.z}, piece.level));
        const double area = netAreaOf(piece);
        EXPECT_THAT(area, testing::AnyOf(0, static_cast<double>(key.edge() * key.edge())));
        EXPECT_TRUE(pieces.insert({piece.id, {key, piece.quads, piece.quads - piece.solid_quads, area == 0}}).second);
    }

    [[nodiscard]] std::size_t countOver(ColumnPos place) const {
        return std::count_if(pieces.begin(), pieces.end(), [&](const auto& entry) {
            return !entry.second.isWalls && entry.second.key.area().contains(place);
        });
    }

    [[nodiscard]] std::multiset<std::pair<StackKey, std::size_t>> contents() const {
        std::multiset<std::pair<StackKey, std::size_t>> all;
        for (const auto& [id, shown] : pieces) all.emplace(shown.key, shown.quads);
        return all;
    }
};

TEST(CStream, CoversTheViewOnceAndForgetsHowItGotThere) {
    const WorldHandle world = opened("archipelago");
    YonderView view{{kFar, 260, -kFar}, 0, 1500, 48};
    const StreamHandle stream = streamOf();
    Scene scene;
    scene.follow(stream, world, view);
    view.eye.x += 700;
    ASSERT_EQ(yonder_set(world.get(), "seed", "28"), YONDER_OK);
    scene.follow(stream, world, view);
    for (int i = 0; i < 400; ++i)
        ASSERT_EQ(scene.countOver({view.eye.x - 1000 + i % 20 * 100, view.eye.z - 1000 + i / 20 * 100}), 1U);
    const auto any = [&](auto has) {
        return std::any_of(scene.pieces.begin(), scene.pieces.end(),
                           [&](const auto& entry) { return has(entry.second); });
    };
    EXPECT_TRUE(any([](const Scene::Shown& shown) { return shown.isWalls; }));
    EXPECT_TRUE(any([](const Scene::Shown& shown) { return shown.waterQuads > 0; }));

    Scene fresh;
    fresh.follow(streamOf(), world, view);
    EXPECT_EQ(scene.contents(), fresh.contents());
}

TEST(CStream, ALakeHasOneHeightAtEveryLevel) {
    const WorldHandle world = opened("highlands");
    YonderPlace lake{};
    std::size_t found = 0;
    ASSERT_EQ(yonder_find(world.get(), "lake", 12'900, 18'100, &lake, 1, &found), YONDER_OK);
    const StreamHandle stream = streamOf();
    const YonderView view{lake, 0, 128, 64};
    std::map<int, std::int64_t> heightsByLevel;
    YonderChanges changes{};
    do {
        ASSERT_EQ(yonder_stream_update(stream.get(), world.get(), &view, &changes), YONDER_OK);
        for (const YonderPiece* piece : std::span(changes.added, changes.added_count)) {
            const float x = static_cast<float>(lake.x - piece->corner.x) + 0.5F,
                        z = static_cast<float>(lake.z - piece->corner.z) + 0.5F;
            for (std::size_t quad = piece->solid_quads; quad < piece->quads && piece->level <= 3; ++quad) {
                const float *from = &piece->positions[12 * quad], *to = from + 6;
                if ((from[0] - x) * (to[0] - x) < 0 && (from[2] - z) * (to[2] - z) < 0)
                    heightsByLevel[piece->level] = piece->corner.y + static_cast<std::int64_t>(from[1]);
            }
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    } while (changes.missing > 0);
    EXPECT_NE(lake.y % 8, 0);
    EXPECT_THAT(heightsByLevel, testing::AllOf(testing::SizeIs(4), testing::Each(testing::Pair(testing::_, lake.y))));
}

TEST(CStream, GoesCoarserThanAskedToKeepToItsQuads) {
    Scene scene;
    scene.follow(streamOf(1'000'000), opened("classic"), {{0, 200, 0}, 0, 8000, 1});
    std::size_t quads = 0;
    for (const auto& [key, count] : scene.contents()) quads += count;
    EXPECT_THAT(quads, testing::AllOf(testing::Gt(100'000U), testing::Le(1'000'000U)));
}

TEST(CStream, OutlivesItsWorldAndClosesInMidLoad) {
    const StreamHandle stream = streamOf();
    const YonderView view{{0, 300, 0}, 0, 30'000, 4};
    YonderChanges changes{};
    ASSERT_EQ(yonder_stream_update(stream.get(), opened("highlands").get(), &view, &changes), YONDER_OK);
    EXPECT_GT(changes.missing, 0U);
}

TEST(CPieces, BadInputIsNamed) {
    const WorldHandle world = opened("default");
    YonderPiece* piece = nullptr;
    EXPECT_THAT(messageOf(yonder_piece(world.get(), &kWoodedShore, 16, &piece)), HasSubstr("does not take 16"));
    EXPECT_THAT(messageOf(yonder_piece(world.get(), &kWoodedShore, YONDER_COLLISION | YONDER_CAPS, &piece)),
                HasSubstr("does not take 4"));
    YonderStream* stream = nullptr;
    EXPECT_THAT(messageOf(yonder_stream_open(1, 0, 5, &stream)), HasSubstr("most_quads is 5"));
    YonderChanges changes{};
    for (const auto& [view, word] : {std::pair{YonderView{{}, 0, 127, 4}, "distance"},
                                     {{{}, 0, 128, NAN}, "detail"},
                                     {{{}, INFINITY, 128, 4}, "yaw"},
                                     {{{INT64_MAX, 0, 0}, 0, 128, 4}, "x is"}})
        EXPECT_THAT(messageOf(yonder_stream_update(streamOf().get(), world.get(), &view, &changes)), HasSubstr(word));

    const YonderGrid grid{0, 0, 2, 2, 3};
    std::array<float, 4> values{};
    char* text = nullptr;
    EXPECT_THAT(messageOf(yonder_mask(world.get(), "slop", &grid, 1, values.data(), 4)), HasSubstr("slope"));
    EXPECT_EQ(yonder_mask(world.get(), "splat", &grid, 1, values.data(), 4), YONDER_TOO_SMALL);
    EXPECT_THAT(messageOf(yonder_features(world.get(), "", &grid, 1, &text)), HasSubstr("must be 1"));
    YonderPlace place{INT64_MIN, 0, 0};
    std::size_t found = 0;
    EXPECT_THAT(messageOf(yonder_find(world.get(), "peak", 0, 0, &place, 1001, &found)), HasSubstr("1 to 1000"));
    EXPECT_THAT(messageOf(yonder_spawn(world.get(), &place, &place, nullptr)), HasSubstr("x is"));
}

}  // namespace
}  // namespace yonder
