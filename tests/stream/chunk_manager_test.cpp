#include "yonder/stream/chunk_manager.hpp"

#include <cmath>
#include <map>
#include <set>

#include "support/editing.hpp"
#include "support/expectations.hpp"
#include "yonder/io/world.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

std::shared_ptr<const Terrain> terrainOf(std::uint64_t seed) {
    WorldSettings settings;
    settings.seed = seed;
    return std::make_shared<const Terrain>(settings);
}

StreamView smallView(ColumnPos place) {
    return {{{place.x, 300, place.z}}, 320, 180, 6000, 8};
}

struct Stream {
    explicit Stream(std::shared_ptr<const Terrain> terrain, Load limits = kDefaultLimits)
        : chunks(sink, {fingerprint}, 3, limits) {
        chunks.setTerrain(std::move(terrain));
    }

    [[nodiscard]] std::map<ChunkKey, std::uint64_t> contents() const {
        std::map<ChunkKey, std::uint64_t> all;
        for (const DrawnStack& drawn : chunks.drawn()) {
            for (const BuiltChunk& chunk : MemorySink::stackOf(drawn).chunks)
                all[drawn.key.chunk(chunk.y)] = chunk.fingerprint;
        }
        return all;
    }

    MemorySink sink;
    ChunkManager chunks;
};

void expectToSettleLikeAFreshStart(Stream& stream, std::shared_ptr<const Terrain> terrain, const StreamView& view) {
    stream.chunks.settle(view);
    Stream fresh(std::move(terrain));
    fresh.chunks.settle(view);
    EXPECT_GT(fresh.contents().size(), 30U);
    EXPECT_EQ(stream.contents(), fresh.contents());
    EXPECT_EQ(stream.chunks.status().load.bytes, fresh.chunks.status().load.bytes);
}

/// Whether a stack, or else all of its parts that are in range, is drawn.
bool isCovered(const std::set<StackKey>& drawn, const StreamView& view, StackKey key) {
    const Vector3 corner = view.pose.to(key.corner());
    const auto gap = [&](double low) { return std::max({low, -low - static_cast<double>(key.edge()), 0.0}); };
    if (drawn.contains(key) || std::hypot(gap(corner[0]), gap(corner[2])) >= view.distance) return true;
    for (int i = 0; i < 4; ++i) {
        if (key.level == 0 || !isCovered(drawn, view, key.child(i))) return false;
    }
    return true;
}

testing::AssertionResult coversExactlyOnce(const ChunkManager& chunks, const StreamView& view) {
    std::set<StackKey> drawn;
    for (const DrawnStack& stack : chunks.drawn()) {
        if (!drawn.insert(stack.key).second) return testing::AssertionFailure() << "a stack is drawn twice";
        if (MemorySink::stackOf(stack).epoch != chunks.status().shownEpoch)
            return testing::AssertionFailure() << "two worlds are mixed";
    }
    for (const StackKey key : drawn) {
        for (int up = 1; key.level + up <= kMaxLevel; ++up) {
            if (drawn.contains({key.x >> up, key.z >> up, key.level + up}))
                return testing::AssertionFailure() << "a stack lies inside another";
        }
    }
    const ChunkKey top = ChunkKey::containing(view.pose.block, kMaxLevel);
    for (int i = 0; i < 9; ++i) {
        if (!isCovered(drawn, view, {top.x + i % 3 - 1, top.z + i / 3 - 1, kMaxLevel}))
            return testing::AssertionFailure() << "there is a hole";
    }
    return testing::AssertionSuccess();
}

TEST(ChunkManager, RandomFlightsAndEditsStayCoveredAndSettleLikeAFreshStart) {
    for (const ColumnPos place : kPlaces) {
        NoiseRng rng(place.x);
        StreamView view = smallView(place);
        std::uint64_t seed = 1;
        Stream stream(terrainOf(seed));
        stream.chunks.settle(view);
        for (int step = 0; step < 200; ++step) {
            if (rng.unit() < 0.1F) view.pose.yaw = rng.between(-180, 180);
            if (rng.unit() < 0.06F) stream.chunks.setTerrain(terrainOf(++seed));
            if (rng.unit() < 0.05F) view.detail = rng.between(5, 20);
            if (rng.unit() < 0.05F) view.order = static_cast<RequestOrder>(rng.between(0, 3));
            if (rng.unit() < 0.05F) stream.chunks.setWorkerCount(rng.between(1, 4));
            // 2,000 blocks a second, at 60 frames a second.
            view.pose.move({view.pose.forward()[0] * 33, toSigned(rng()) * 20, view.pose.forward()[2] * 33});
            stream.chunks.update(view);
            ASSERT_TRUE(coversExactlyOnce(stream.chunks, view)) << "step " << step;
            ASSERT_LE(stream.chunks.status().queued, ChunkManager::kQueueLimit);
            stream.chunks.rest();
        }
        expectToSettleLikeAFreshStart(stream, terrainOf(seed), view);
    }
}

TEST(ChunkManager, StrokesInEveryFrameSettleLikeAFreshStart) {
    WorldSettings world = loadWorld("homelands");
    const StreamView view = smallView({});
    EditedView shown;
    shown.load(world);
    shown.settle(view);
    for (std::int64_t frame = 0; frame < 24; ++frame, shown.chunks.rest()) {
        world = withStroke(world, {static_cast<Brush>(frame % 8), 300, {{frame * 100, 0}, {frame * 100, -600}}});
        shown.load(world);
        shown.chunks.update(view);
    }
    EXPECT_TRUE(shown.settle(view) == freshLoad(world, view));
}

TEST(ChunkManager, AWideStrokeIsPreviewedOnlyWhereItReaches) {
    const WorldSettings world;
    const StreamView view{{{0, 900, 0}, {}, 90}, 640, 360, 12'000, 4};
    const ColumnPos painted{7000, 0}, behind{-10'000, 0};
    EditedView shown;
    shown.load(world);
    shown.settle(view);
    const auto levelAt = [&](ColumnPos place) {
        const auto covers = [&](const DrawnStack& drawn) { return drawn.key.area().contains(place); };
        return std::find_if(shown.chunks.drawn().begin(), shown.chunks.drawn().end(), covers)->key.level;
    };
    const int sharp = levelAt(painted), sharpBehind = levelAt(behind);
    shown.load(withStroke(world, {Brush::Sea, 4000, {painted}}));
    int coarsest = 0;
    for (; !shown.chunks.status().settled; shown.chunks.rest()) {
        shown.chunks.update(view);
        coarsest = std::max(coarsest, levelAt(painted));
        ASSERT_EQ(levelAt(behind), sharpBehind);
    }
    EXPECT_GT(coarsest, sharp);
}

TEST(ChunkManager, AfterATeleportCoarseCoverComesFirst) {
    Stream stream(terrainOf(1));
    stream.chunks.settle(smallView({}));
    const StreamView view = smallView(kPlaces[2]);
    do {
        stream.chunks.update(view, 1);
        stream.chunks.rest();
    } while (!stream.chunks.status().covered);
    EXPECT_TRUE(coversExactlyOnce(stream.chunks, view));
    for (const DrawnStack& drawn : stream.chunks.drawn()) EXPECT_GE(drawn.key.level, 7);
}

TEST(ChunkManager, EditingInEveryFrameStillShowsNewWorlds) {
    Stream stream(terrainOf(0));
    stream.chunks.settle(smallView({}));
    std::set<std::uint64_t> shown;
    for (int frame = 1; frame < 3000 && shown.size() < 5; ++frame) {
        stream.chunks.setTerrain(terrainOf(frame));
        stream.chunks.update(smallView({}));
        stream.chunks.rest();
        shown.insert(stream.chunks.status().shownEpoch);
    }
    EXPECT_EQ(shown.size(), 5U);
    EXPECT_TRUE(coversExactlyOnce(stream.chunks, smallView({})));
}

TEST(ChunkManager, ASmallEditNeverGoesCoarseAndALargeOneDoes) {
    const StreamView view{{{4000, 150, -700}}, 640, 360, 3000, 6};
    Stream stream(terrainOf(5));
    stream.chunks.settle(view);
    const std::size_t sharp = stream.chunks.drawn().size();
    const auto before = stream.contents();
    WorldSettings settings;
    bool changedWhileDragged = false;
    for (int frame = 0; frame < 5000 && !changedWhileDragged; ++frame) {
        settings.trees.density = 0.5F - static_cast<float>(frame % 40) * 0.01F;
        stream.chunks.setTerrain(std::make_shared<const Terrain>(settings));
        stream.chunks.update(view);
        stream.chunks.rest();
        ASSERT_GT(stream.chunks.drawn().size(), sharp * 9 / 10);
        changedWhileDragged = stream.contents() != before;
    }
    EXPECT_TRUE(changedWhileDragged);
    expectToSettleLikeAFreshStart(stream, std::make_shared<const Terrain>(settings), view);

    settings.height.amplitude = 600;
    const std::uint64_t epoch = stream.chunks.setTerrain(std::make_shared<const Terrain>(settings));
    for (; stream.chunks.status().shownEpoch != epoch; stream.chunks.rest()) stream.chunks.update(view);
    EXPECT_LT(stream.chunks.drawn().size(), sharp / 2);
}

/// Starts only so many stacks, so that a worker cannot run far ahead of the main thread however that is delayed.
struct RationedTerrain : Terrain {
    RationedTerrain() : Terrain({}) {}
    void surveyFeatures(Survey& survey, ReadSet* reads) const override {
        while (ration <= 0) std::this_thread::yield();
        --ration;
        Terrain::surveyFeatures(survey, reads);
    }
    mutable std::atomic<int> ration = 0;
};

TEST(ChunkManager, WhatIsInThePictureIsSharpFirst) {
    const StreamView view{{{0, 400, 0}, {}, 90, -10}, 640, 360, 8000, 4};
    const auto terrain = std::make_shared<RationedTerrain>();
    Stream stream(terrain);
    stream.chunks.setWorkerCount(1);
    for (; !stream.chunks.status().sharp; std::this_thread::yield()) {
        stream.chunks.update(view, INT64_MAX);
        terrain->ration = 1;
    }
    const auto ahead = [&] {
        std::set<StackKey> keys;
        for (const DrawnStack& drawn : stream.chunks.drawn()) {
            if (drawn.key.origin().x > std::abs(drawn.key.origin().z)) keys.insert(drawn.key);
        }
        return keys;
    };
    const std::set<StackKey> early = ahead();
    const std::size_t loaded = stream.chunks.status().load.stacks;
    terrain->ration = INT32_MAX;
    stream.chunks.settle(view);
    EXPECT_GT(early.size(), 20U);
    EXPECT_EQ(early, ahead());
    EXPECT_LT(loaded, stream.chunks.status().load.stacks * 3 / 4);
}

TEST(ChunkManager, TheWorstSettingsGoCoarserToStayInTheBudget) {
    WorldSettings settings = loadWorld("classic");
    settings.height.layer.noise = {.octaves = 16, .wavelength = 1, .lacunarity = 1};
    settings.hills.amplitude = 500;
    constexpr Load kLimits{6 << 20, 8000, 24000};
    Stream stream(std::make_shared<const Terrain>(settings), kLimits);
    const StreamView view{{{0, 100, 0}}, 1920, 1080, kMaxDistance, kMinDetail};
    do {
        stream.chunks.update(view);
        stream.chunks.rest();
        ASSERT_LE(stream.chunks.status().load.bytes, kLimits.bytes);
    } while (!stream.chunks.status().settled);
    EXPECT_GT(stream.chunks.status().coarsening, 1);
    EXPECT_TRUE(coversExactlyOnce(stream.chunks, view));
}

struct FailingTerrain : Terrain {
    FailingTerrain() : Terrain({}) {}
    void surveyFeatures(Survey& survey, ReadSet* reads) const override {
        if (survey.key.level == 5) throw std::runtime_error("no level five");
        Terrain::surveyFeatures(survey, reads);
    }
};

TEST(ChunkManager, AWorkersFailureIsReported) {
    Stream stream(std::make_shared<const FailingTerrain>());
    EXPECT_EQ(refusal<EnvironmentError>([&] { return stream.chunks.settle(smallView({})); }),
              "a worker failed: no level five");
    stream.chunks.setTerrain(terrainOf(1));
    stream.chunks.forget();
    stream.chunks.settle(smallView({}));
    EXPECT_EQ(stream.chunks.status().failure, "");
}

/// Holds every worker until it is let go.
struct StalledTerrain : Terrain {
    StalledTerrain() : Terrain({}) {}
    void surveyFeatures(Survey& survey, ReadSet* reads) const override {
        ++started;
        while (!released) std::this_thread::yield();  // MinGW's atomic wait can miss its wake-up.
        Terrain::surveyFeatures(survey, reads);
        ++finished;
    }
    mutable std::atomic<int> started = 0, finished = 0;
    std::atomic<bool> released = false;
};

TEST(ChunkManager, StartsNothingWhilePaused) {
    const auto terrain = std::make_shared<StalledTerrain>();
    Stream stream(terrain);
    while (terrain->started < 3) stream.chunks.update({});
    stream.chunks.pause();
    terrain->released = true;
    while (!stream.chunks.workersAreIdle()) std::this_thread::yield();
    EXPECT_EQ(terrain->started, 3);
    stream.chunks.settle(smallView({}));
    EXPECT_GT(terrain->started, 3);
}

TEST(ChunkManager, NeverWaitsForAWorker) {
    const auto terrain = std::make_shared<StalledTerrain>();
    Stream stream(terrain);
    while (terrain->started < 3) stream.chunks.update({});
    EXPECT_GT(stream.chunks.status().queued, 10U);
    stream.chunks.forget();
    EXPECT_EQ(terrain->finished, 0);
    terrain->released = true;
}

TEST(WorkerPool, SkipsACancelledJob) {
    const auto dropped = std::make_shared<Job>(), kept = std::make_shared<Job>();
    dropped->terrain = kept->terrain = terrainOf(1);
    dropped->cancelled = true;
    WorkerPool pool(1, {fingerprint});
    pool.reschedule({dropped, kept}, INT64_MAX);
    while (!kept->done) std::this_thread::yield();
    EXPECT_TRUE(kept->result);
    EXPECT_FALSE(dropped->started);
}

}  // namespace
}  // namespace yonder
