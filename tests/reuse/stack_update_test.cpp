#include "yonder/reuse/stack_update.hpp"

#include "support/editing.hpp"
#include "yonder/reuse/stroke_change.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

/// Goes by the causes of another world, as it would if the table had left out a parameter in which they differ.
struct ForgetfulTerrain : Terrain {
    ForgetfulTerrain(const WorldSettings& settings, const StageHashes& believed)
        : Terrain(settings), believed_(believed) {}
    [[nodiscard]] const StageHashes& stageHashes() const override { return believed_; }

private:
    StageHashes believed_;
};

/// A stack of each level over one place.
class Sounding {
public:
    Sounding(const Terrain& terrain, ColumnPos place) {
        for (const int level : {0, 1, 3, 4, 6, 8})
            stacks_.push_back(
                renew(terrain, StackKey::of(ChunkKey::containing({place.x, 0, place.z}, level)), nullptr));
    }

    /// Whether renewing them in `edited` gives what `fresh` makes from nothing.
    [[nodiscard]] bool renewsAs(const Terrain& edited, const Terrain& fresh) const {
        return std::all_of(stacks_.begin(), stacks_.end(), [&](const StackUpdate& earlier) {
            const StackKey key = earlier.stack->key;
            const StackUpdate renewed = renew(edited, key, &earlier.inputs);
            BuiltStack stack = renewed.stack.value_or(*earlier.stack);
            if (renewed.hasNewHeights) stack.surface.heights = renewed.inputs.heights;
            return digestOf(stack) == digestOf(renew(fresh, key, nullptr).stack.value());
        });
    }

private:
    static StackUpdate renew(const Terrain& terrain, StackKey key, const StackInputs* earlier) {
        return *updateStack(terrain, key, Caves::All, earlier, {fingerprint}, false);
    }

    std::vector<StackUpdate> stacks_;
};

TEST(Renewal, TheTableKnowsWhatEveryParameterChanges) {
    for (const char* preset : {"homelands", "default"}) {
        WorldSettings world = loadWorld(preset);
        world.islands.thickness = 40;
        world.solid.amplitude = 4;
        world.caves.openings = 0.6F;
        const ColumnPos place = nearest(Landscape(world), "village").column();
        world = withStroke(world, {Brush::Hills, 400, {{place.x + 600, place.z}}});
        const Terrain before(world);
        const Sounding sounding(before, place);
        NoiseRng rng(1);
        for (const ParameterGroup& group : parameterGroups()) {
            for (const Parameter& parameter : group.parameters) {
                if (parameter.effect.value_or(group.effect).stage == Stage::Network) continue;  // Nothing is kept.
                WorldSettings edited = world;
                parameter.isFormula() && group.layer != nullptr ? setParameter(edited, parameter.key, "-noise")
                                                                : nudge(edited, parameter, rng);
                EXPECT_TRUE(sounding.renewsAs(Terrain(edited, {}, &before), Terrain(edited)))
                    << preset << ' ' << parameter.key;
            }
        }
    }
}

TEST(Renewal, ADependencyThatIsLeftOutShows) {
    const WorldSettings world = highlands();
    const Terrain before(world);
    const StreamView view{openingView(before.land()), 400, 225, 5000, 7};
    for (const auto& [key, value] :
         {std::pair{"rock.ores", "0.5"}, {"forest.cover", "0.3"}, {"detail.amplitude", "5"}}) {
        WorldSettings edited = world;
        setParameter(edited, key, value);
        StageHashes believed =
            key == std::string_view("detail.amplitude") ? StageHashes::of(edited) : before.stageHashes();
        believed.relief = before.stageHashes().relief;  // So the last is put down to the wrong stage.
        EditedView shown;
        shown.load(world);
        shown.settle(view);
        shown.chunks.setTerrain(std::make_shared<const ForgetfulTerrain>(edited, believed));
        EXPECT_FALSE(shown.settle(view) == freshLoad(edited, view)) << key;
    }
}

TEST(Renewal, ALayerThatAFormulaNamesIsReadWhereThatIs) {
    WorldSettings world = highlands(), edited = world;
    edited.forest.layer.offsetX = 100;
    EXPECT_EQ(StageHashes::of(world).relief, StageHashes::of(edited).relief);
    world.formulas.ranges = edited.formulas.ranges = "noise + hills";
    world.formulas.hills = edited.formulas.hills = "forest";
    EXPECT_NE(StageHashes::of(world).network, StageHashes::of(edited).network);
}

TEST(Renewal, AnEditMakesOnlyTheStacksThatItReaches) {
    for (const char* preset : {"homelands", "highlands", "default"}) {
        const WorldSettings world = loadWorld(preset);
        const StreamView view{openingView(Landscape(world)), 640, 360, 16'000, 6};
        EditedView shown;
        const auto remadeBy = [&](const WorldSettings& edited) {
            shown.load(world);
            shown.settle(view);
            shown.made.clear();
            shown.load(edited);
            shown.settle(view);
            EXPECT_FALSE(shown.made.empty()) << preset;
            return shown.made;
        };
        const ColumnPos place =
            nearest(Landscape(world), "forest", {view.pose.block.x + 3000, view.pose.block.z}).column();
        for (const StackKey key : remadeBy(withStroke(world, {Brush::Open, 500, {place}})))
            EXPECT_TRUE(key.area().grown(2 * key.voxelSize() + 1500).contains(place)) << preset;
        for (const auto& [brush, reach] : {std::pair{Brush::Mountains, 4500}, {Brush::Sea, 6500}}) {
            for (const StackKey key : remadeBy(withStroke(world, {brush, 500, {place}})))
                EXPECT_TRUE(key.area().grown(6 * key.voxelSize() + reach).contains(place))
                    << preset << ' ' << nameOf(brush);
        }
        WorldSettings edited = world;
        edited.rock.ores = 1;
        for (const StackKey key : remadeBy(edited)) EXPECT_EQ(key.level, 0) << preset;
    }
}

TEST(Renewal, TheNetworkOutlivesEditsThatMoveNoNode) {
    for (const char* preset : {"homelands", "highlands"}) {
        const WorldSettings world = loadWorld(preset);
        const Landscape before(world);
        const auto isKept = [&](const WorldSettings& edited) {
            return &Landscape(edited, {}, &before).rivers()->network() == &before.rivers()->network();
        };
        WorldSettings warmer = world, wetter = world;
        warmer.temperature.mean = 1;
        wetter.drainage.rain = 3;
        EXPECT_TRUE(isKept(warmer));
        EXPECT_TRUE(isKept(withStroke(world, {Brush::Forest, 500, {{0, 0}}})));
        EXPECT_FALSE(isKept(wetter));
        EXPECT_FALSE(isKept(withStroke(world, {Brush::Sea, 500, {{0, 0}}})));
    }
}

TEST(Renewal, BrushworkIsWhatWasAddedOrTakenAway) {
    const WorldSettings one = drawnOn({}, "sea,4000,9000,9000.hills,100,0,0,500,0"),
                        longer = drawnOn({}, "sea,4000,9000,9000.hills,100,0,0,500,0,0,300");
    for (const StrokeChange& work :
         {strokeChangeBetween(one, longer).value(), strokeChangeBetween(longer, one).value()}) {
        EXPECT_EQ(work.area.min, (ColumnPos{450, -50}));
        EXPECT_EQ(work.area.max, (ColumnPos{550, 350}));
        EXPECT_EQ(work.widest, 100);
    }
    EXPECT_EQ(strokeChangeBetween({}, one).value().widest, 4000);
    EXPECT_FALSE(strokeChangeBetween(one, one));
    EXPECT_FALSE(strokeChangeBetween(one, drawnOn({}, "sea,4000,9000,9000", true)));
}

TEST(SampleCache, PlaysBackWhatWasRecordedAndPacksRuns) {
    EXPECT_TRUE(holdsForAll(100, [](NoiseRng& rng) {
        std::vector<std::uint32_t> words(rng.between(0, 700)), wordsAgain;
        std::vector<std::uint16_t> halves(rng.between(0, 700), 7), halvesAgain;
        const float changes = std::array{0.0F, 0.02F, 0.5F, 1.0F}.at(rng() % 4);
        for (std::size_t i = 0; i < words.size(); ++i) words[i] = i == 0 || rng.unit() < changes ? rng() : words[i - 1];
        SampleCache::Buffer buffer;
        int steps = 0;
        SampleCache::writingTo(buffer).runOrRestore([&] { ++steps; }, words, halves);
        SampleCache::readingFrom(buffer).runOrRestore([&] { ++steps; }, wordsAgain, halvesAgain);
        return steps == 1 && wordsAgain == words && halvesAgain == halves && (changes > 0 || buffer.size() < 700);
    }));
}

}  // namespace
}  // namespace yonder
