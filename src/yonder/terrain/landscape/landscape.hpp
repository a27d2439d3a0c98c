#pragma once

#include <optional>
#include <span>
#include <vector>

#include "yonder/terrain/budget.hpp"
#include "yonder/terrain/column.hpp"
#include "yonder/terrain/generator.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/parameters/stage_hashes.hpp"
#include "yonder/terrain/relief/relief.hpp"
#include "yonder/terrain/rules.hpp"
#include "yonder/terrain/wild/mean_height.hpp"

namespace yonder {

namespace country {
class Country;
class Levelling;
}  // namespace country

/// Ground is the upper deck. Water is the top of the water where that is higher.
enum class HeightLayer { Ground, Water };
inline constexpr std::array<std::string_view, 2> kHeightLayerNames{"ground", "water"};

/// The heights of a grid before the 3D passes, and where those may cut into them.
struct Surfaces : Heights {
    std::vector<float> opening, cliffs;  ///< As in Shape.

    [[nodiscard]] std::vector<float>& layer(HeightLayer which) { return which == HeightLayer::Ground ? ground : water; }
};

/// A world seen from above: heights, climate and biomes. Immutable, so any number of threads may share one.
/// A `level` leaves out what is too fine for samples 2^level blocks apart; level 0 is the world itself.
class Landscape {
public:
    /// Throws InputError if a setting is out of range. It saves time by sharing what it can with `earlier`, which need
    /// not outlive it.
    explicit Landscape(WorldSettings settings, TerrainBudget budget = {}, const Landscape* earlier = nullptr);
    ~Landscape();
    Landscape(const Landscape&) = delete;
    Landscape& operator=(const Landscape&) = delete;

    [[nodiscard]] const WorldSettings& settings() const { return settings_; }
    [[nodiscard]] const StageHashes& stageHashes() const { return stageHashes_; }
    [[nodiscard]] const Sketch& sketch() const { return sketch_; }
    [[nodiscard]] const std::shared_ptr<CacheBudget>& cacheBudget() const { return cacheBudget_; }
    [[nodiscard]] const Layers& layers(int level) const { return layers_.at(level); }

    [[nodiscard]] GenerationRules rules() const { return GenerationRules::of(settings_); }
    [[nodiscard]] const Relief& reliefKind() const { return *relief_; }

    /// The rivers that the land is built on, or null.
    [[nodiscard]] const RiverNetwork* rivers() const { return relief_->rivers(); }

    /// Its settlements, roads and fields, or null if it has none.
    [[nodiscard]] const country::Country* country() const { return country_.get(); }
    /// Null likewise.
    [[nodiscard]] const country::Levelling* levelling() const { return levelling_.get(); }

    /// Rows along +Z, at most 2^24 blocks across. Slopes are measured over one step of the grid. A tape holds the work
    /// of Stage::Relief, so it can be played in any world that has the same relief there.
    [[nodiscard]] std::vector<Column> columns(const Grid<2>& grid, int level, Tape tape = {}) const {
        return columns(grid, level, workedAtLevel(level), tape);
    }

    /// A country takes some milliseconds to plan, so whoever only wants the lie of the land does without it.
    [[nodiscard]] std::vector<Column> columns(const Grid<2>& grid, int level, Worked worked, Tape tape = {}) const;

    /// Scattered places at level 0, each within 2^22 blocks of the first.
    [[nodiscard]] std::vector<Column> columns(std::span<const ColumnPos> places, Worked worked = Worked::Whole) const;

    /// The same however far apart they are. It is quickest if those that follow each other are close.
    [[nodiscard]] std::vector<Column> columnsAnywhere(std::span<const ColumnPos> places, Worked worked) const;
    /// The world's own columns at the places of a grid, however far apart. It takes several times as long as `columns`.
    /// Here and below, `workedAtStep` says how much of a country they have.
    [[nodiscard]] std::vector<Column> columnsAt(const Grid<2>& grid) const;

    [[nodiscard]] Column column(ColumnPos place) const { return columns({&place, 1})[0]; }

    /// The same, but wild if the block is so high that nothing built could matter to it.
    [[nodiscard]] Column columnUnder(BlockPos block) const;

    /// All of Stage::Relief but the cover.
    [[nodiscard]] Shape relief(const Places& places, int level, Tape tape = {}) const;

    /// The same before drawn settlements have made room for themselves.
    [[nodiscard]] Shape naturalRelief(const Places& places, int level) const {
        return raiseGround(places, level, {}, nullptr);
    }

    /// Heights alone, at level 0. `rockHeights` has them with cliffs, the solid layer and caves.
    [[nodiscard]] Surfaces surfaces(const Grid<2>& grid) const;
    /// One of those two.
    [[nodiscard]] std::vector<float> heights(const Grid<2>& grid, HeightLayer layer = HeightLayer::Ground) const {
        return std::move(surfaces(grid).layer(layer));
    }

    /// Of the upper deck, as `columnsAt` has them.
    [[nodiscard]] std::vector<Biome> biomes(const Grid<2>& grid) const;

    /// How wide the river is that runs through each square of a grid, or 0.
    [[nodiscard]] std::vector<float> riverWidths(const Grid<2>& grid) const;

    [[nodiscard]] const MeanHeight& meanHeight() const { return meanHeight_; }

    /// Heights that the top of the rock cannot pass, anywhere in this world.
    [[nodiscard]] HeightRange heightRange() const;

private:
    [[nodiscard]] Shape raiseGround(const Places& places, int level, Tape tape,
                                    const country::Levelling* levelling) const;
    [[nodiscard]] Shape shape(const Places& places, int level, Tape tape = {}) const;

    /// What a column's neighbours also have a say in.
    [[nodiscard]] Decks layDecks(Shape& shape, Stencil stencil) const;

    [[nodiscard]] std::vector<Column> describe(Shape shape, Stencil stencil, Worked worked) const;

    /// Gives the samples beside water the heights that their neighbours would, without sampling those of all the rest.
    void settleShores(const Grid<2>& grid, std::span<const std::size_t> indices, Shape& shape) const;

    WorldSettings settings_;
    StageHashes stageHashes_;
    std::shared_ptr<CacheBudget> cacheBudget_;
    Sketch sketch_;
    std::unique_ptr<const Relief> relief_;
    std::vector<Layers> layers_;
    MeanHeight meanHeight_{*this, cacheBudget_};
    std::unique_ptr<const country::Levelling> levelling_;
    std::unique_ptr<const country::Country> country_;
};

/// The level that suits samples `step` blocks apart.
int levelForStep(std::int64_t step);

}  // namespace yonder
