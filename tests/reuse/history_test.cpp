#include "support/editing.hpp"
#include "yonder/error.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

/// Someone who edits a world at random, and flies about in it.
class Meddler {
public:
    Meddler(const char* preset, std::uint64_t seed) : rng_(seed), past_{presetWithSeed(preset, seed)} {
        past_[0].villages = {256, 1};
        view = {openingView(Landscape(past_[0])), 400, 225, 5000, 7};
    }

    [[nodiscard]] const WorldSettings& world() const { return past_.back(); }

    /// Returns what it did.
    std::string act() {
        const int choice = rng_.between(0, 19);
        if (choice < 2) return fly();
        if (choice < 5 && past_.size() > 1) {
            past_.pop_back();
            return "undo";
        }
        WorldSettings edited = world();
        std::string what = choice < 12   ? draw(edited)
                           : choice < 13 ? borrowALayer(edited)
                                         : turnAKnob(edited, choice < 17);
        try {
            validate(edited);
            past_.push_back(std::move(edited));
        } catch (const InputError&) {
            what += ", refused";  // Formulas may name each other in a ring.
        }
        return what;
    }

    StreamView view;

private:
    ColumnPos somewhere() {
        const int within = 100 << rng_.between(0, 6), x = rng_.between(-within, within),
                  z = rng_.between(-within, within);
        return {view.pose.block.x + x, view.pose.block.z + z};
    }

    std::string fly() {
        const ColumnPos place = somewhere();
        const auto ground = static_cast<std::int64_t>(Landscape(world()).column(place).waterOrGround());
        view.pose.block = {place.x, ground + rng_.between(-10, 60), place.z};
        view.pose.yaw = rng_.between(-180, 180);
        return "flight";
    }

    std::string draw(WorldSettings& edited) {
        Drawing drawing = drawingOf(edited);
        const int choice = rng_.between(0, 9);
        std::string what = "picture";
        if (choice == 0) {
            const std::int64_t size = rng_.between(300, 4000);
            drawing.picture = {unsavedPicture(randomIslandPicture(rng_, 32)), somewhere(), {size, size}};
            if (rng_() % 3 == 0) drawing.picture->heights = {-20, 200};
        } else if (choice < 4 && !drawing.strokes.empty() && drawing.strokes.back().brush != Brush::Village) {
            drawing.strokes.back().points.push_back(somewhere());
            what = "a longer stroke";
        } else {
            Stroke stroke{
                static_cast<Brush>(rng_() % kOfferedBrushes), kSmallestBrush << rng_.between(0, 7), {somewhere()}};
            if (choice < 8 && stroke.brush != Brush::Village) stroke.points.push_back(somewhere());
            what = nameOf(stroke.brush);
            drawing.strokes.push_back(std::move(stroke));
        }
        setDrawing(edited, std::move(drawing));
        return what;
    }

    std::string borrowALayer(WorldSettings& edited) {
        const std::string key = std::array{"ranges.formula", "detail.formula", "moisture.formula"}.at(rng_() % 3);
        const std::string layer = std::array{"forest", "caves", "trees"}.at(rng_() % 3);
        setParameter(edited, key, "noise + 0.2 * " + layer);
        return key + " with " + layer;
    }

    /// Those of the last stage leave the most to be kept.
    std::string turnAKnob(WorldSettings& edited, bool ofTheLastStage) {
        while (true) {
            const ParameterGroup& group = parameterGroups()[rng_() % parameterGroups().size()];
            const Parameter& parameter = group.parameters[rng_() % group.parameters.size()];
            if (!parameter.appliesTo(edited) || (ofTheLastStage && group.effect.stage != Stage::Blocks)) continue;
            nudge(edited, parameter, rng_);
            return parameter.key;
        }
    }

    NoiseRng rng_;
    std::vector<WorldSettings> past_;
};

struct History : testing::TestWithParam<const char*> {};

TEST_P(History, NeverShows) {
    constexpr int kSeeds = 3, kViews = 24;
    std::size_t kept = 0, drawn = 0;
    for (int seed = 1; seed <= kSeeds; ++seed) {
        Meddler meddler(GetParam(), seed);
        NoiseRng rng(seed + 100);
        Load limits = kDefaultLimits;
        if (seed == kSeeds) limits.cachedSampleBytes = 2 << 20;
        EditedView edited(limits);
        std::string story;
        for (int views = 0; views < kViews;) {
            story += meddler.act() + "; ";
            edited.load(meddler.world());
            // Some edits are overtaken by the next.
            if (rng.unit() < 0.3F) {
                for (int frame = rng.between(0, 3); frame > 0; --frame, edited.chunks.rest())
                    edited.chunks.update(meddler.view);
                continue;
            }
            edited.made.clear();
            const auto shown = edited.settle(meddler.view);
            ASSERT_TRUE(shown == freshLoad(meddler.world(), meddler.view)) << "seed " << seed << ": " << story;
            ASSERT_LE(edited.chunks.status().load.cachedSampleBytes, limits.cachedSampleBytes);
            drawn += edited.chunks.status().load.stacks;
            kept +=
                edited.chunks.status().load.stacks - std::min(edited.made.size(), edited.chunks.status().load.stacks);
            ++views;
        }
    }
    EXPECT_GT(kept, drawn / 10) << "or it has hardly tested what is kept";
}

TEST(Country, AnEditOfATownShowsNoHistoryAndKeepsWhatItLeavesAlone) {
    WorldSettings world = presetWithSeed("homelands", 3);
    const BlockPos town = nearest(Landscape(world), "town");
    const StreamView view{{{town.x, town.y + 40, town.z}}, 400, 225, 4000, 7};
    EditedView edited;
    edited.load(world);
    const auto first = edited.settle(view);
    const auto remade = [&](const WorldSettings& next) {
        edited.made.clear();
        edited.load(world = next);
        EXPECT_TRUE(edited.settle(view) == freshLoad(world, view));
        return edited.made.size();
    };
    const auto with = [&](std::string_view key, std::string_view value) {
        WorldSettings next = world;
        setParameter(next, key, value);
        return next;
    };
    const std::size_t stacks = edited.chunks.status().load.stacks;
    const std::size_t forAPin = remade(withStroke(world, {Brush::Village, 150, {{town.x + 2600, town.z}}}));
    EXPECT_GT(forAPin, 0U);
    EXPECT_LT(forAPin, stacks / 2);
    EXPECT_GT(remade(withStroke(world, {Brush::Road, 80, {town.column(), {town.x + 900, town.z + 900}}})), 0U);
    EXPECT_GT(remade(withStroke(world, {Brush::Mountains, 300, {{town.x - 500, town.z}}})), 0U);
    for (const auto& [key, value] :
         {std::pair("roads.width", "7"), {"roads.loops", "1"}, {"fields.hedges", "0.2"}, {"settlements.towns", "0"}})
        EXPECT_GT(remade(with(key, value)), 0U) << key;
    remade(presetWithSeed("homelands", 3));
    EXPECT_TRUE(edited.settle(view) == first);
}

INSTANTIATE_TEST_SUITE_P(, History, testing::Values("homelands", "highlands", "default"),
                         [](const auto& named) { return std::string(named.param); });

}  // namespace
}  // namespace yonder
