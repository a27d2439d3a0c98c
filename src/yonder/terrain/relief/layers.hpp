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
    /// A plain 2D noise, with no formula.
    Layer(std::uint64_t seed, const LayerSettings& settings, int level);
    /// The layer of a parameter group that takes a formula. With `twin`, it is a second layer of the same kind, whose
    /// noises are seeded from that name.
    Layer(const WorldSettings& world, std::string_view group, int level, std::string_view twin = {});
    explicit Layer(formula::Evaluator evaluator) : evaluator_(std::move(evaluator)) {}

    /// `inputs` are the formula's inputs, as `subjectOf` lists them. Only the `solid` and `surface` formulas have any.
    [[nodiscard]] std::vector<float> sample(const Grid<2>& grid, formula::Inputs inputs = {}) const;
    [[nodiscard]] std::vector<float> sample(const Points<2>& points, formula::Inputs inputs = {}) const;

    /// A box of samples `step` blocks apart, in a chunk's order: Y runs fastest, then X, then Z.
    void sampleBox(BlockPos first, std::array<int, 3> sizeXyz, std::int64_t step, std::vector<float>& out,
                   formula::Inputs inputs = {}) const;

    /// Samples a 3D layer that has no inputs at scattered blocks, each within 2^24 of the first.
    [[nodiscard]] std::vector<float> sampleBlocks(std::span<const BlockPos> blocks) const;

private:
    Layer(const formula::Program& program, int level);

    formula::Evaluator evaluator_;
    std::optional<formula::Source> plain_;  ///< Set if the layer is one noise and nothing more.
    int level_ = 0;
};

/// A cellular noise: points that are scattered one to a cell. Each layer is -1 to 1.
struct Cells {
    Cells(std::uint64_t seed, float width);

    Layer distance;  ///< The distance to the nearest point, up to the width of a cell.
    Layer dice;      ///< A random value that belongs to the nearest point.
};

/// All of a world's layers, with the octaves that one level of detail can show.
struct Layers {
    Layers(const WorldSettings& settings, int level);

    Layer height, continents, ranges, hills, detail, rivers, temperature, moisture, islands, caves, trees;
    Layer forest, stands;
    Layer joints, fineJoints, dips, cracks;  ///< For crags.
    Cells boulders, seaStacks;               ///< For crags.
    Layer cliffs, tunnels, tunnelsAcross, caverns, solid;
    /// Present if the solid layer is on. It is 0 in the columns that the solid layer leaves alone.
    std::optional<Layer> footprint;
    std::optional<Layer> surface;  ///< Present if the world has a surface formula.
};

}  // namespace yonder
