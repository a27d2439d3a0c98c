#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "yonder/formula/evaluator.hpp"
#include "yonder/formula/formula.hpp"
#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {

/// Where 2D noise is sampled.
using Places = std::variant<Grid<2>, Points<2>>;

/// A world's noise layer, or the formula that takes its place, at one level of detail.
class Layer {
public:
    /// A 2D noise alone.
    Layer(std::uint64_t seed, const LayerSettings& settings, int level);
    /// The layer of a group that takes a formula. With `twin`, it is another like it, that has that name's noises.
    Layer(const WorldSettings& world, std::string_view group, int level, std::string_view twin = {});
    explicit Layer(formula::Evaluator machine) : machine_(std::move(machine)) {}

    /// `inputs` are as `subjectOf` says, and only two formulas have any.
    [[nodiscard]] std::vector<float> sample(const Grid<2>& grid, formula::Inputs inputs = {}) const;
    [[nodiscard]] std::vector<float> sample(const Points<2>& points, formula::Inputs inputs = {}) const;

    /// A box of samples `step` blocks apart, in a chunk's order: Y runs fastest, then X, then Z.
    void sampleBox(BlockPos first, std::array<int, 3> sizeXyz, std::int64_t step, std::vector<float>& out,
                   formula::Inputs inputs = {}) const;

    /// Scattered blocks, each within 2^24 of the first, of a 3D layer that has no inputs.
    [[nodiscard]] std::vector<float> sampleBlocks(std::span<const BlockPos> blocks) const;

private:
    Layer(const formula::Program& program, int level);

    formula::Evaluator machine_;
    std::optional<formula::Source> plain_;  ///< If it is a noise and no more.
    int level_ = 0;
};

/// Points that are scattered one to a cell. Each noise is -1 to 1.
struct Cells {
    Cells(std::uint64_t seed, float width);

    Layer distance;  ///< To the nearest, up to the width of a cell.
    Layer dice;      ///< Of that one.
};

/// All of a world's layers, with the octaves that one level of detail can show.
struct Layers {
    Layers(const WorldSettings& settings, int level);

    Layer height, continents, ranges, hills, detail, rivers, temperature, moisture, islands, caves, trees;
    Layer forest, stands;
    Layer joints, fineJoints, dips, cracks;  ///< Of the crags,
    Cells boulders, seaStacks;               ///< as these are.
    Layer cliffs, tunnels, tunnelsAcross, caverns, solid;
    std::optional<Layer> footprint;  ///< 0 in columns that `solid` leaves alone. It is there if that is on.
    std::optional<Layer> surface;    ///< If it has a formula.
};

}  // namespace yonder
