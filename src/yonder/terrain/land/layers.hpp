#pragma once

#include <variant>
#include <vector>

#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The seed of everything named `name` in a world. Going by name lets a later version add layers and change nothing.
std::uint64_t seedFor(const WorldSettings& settings, std::string_view name);

/// Where 2D noise is sampled.
using Places = std::variant<Grid<2>, Points<2>>;

/// A world's noise layer, at one level of detail.
class Layer {
public:
    Layer(std::uint64_t seed, const LayerSettings& settings, int level)
        : noise_(seed, settings.noise, std::int64_t{1} << level), shift_{settings.offsetX, settings.offsetZ} {}

    [[nodiscard]] std::vector<float> sample(Grid<2> grid) const;
    [[nodiscard]] std::vector<float> sample(Points<2> points) const;

    /// A box of samples `step` blocks apart, in a chunk's order: Y runs fastest, then X, then Z.
    void sampleBox(BlockPos first, std::array<int, 3> sizeXyz, std::int64_t step, std::vector<float>& out) const;

private:
    [[nodiscard]] Position<2> shifted(Position<2> origin) const { return {origin[0] + shift_.x, origin[1] + shift_.z}; }

    Noise noise_;
    ColumnPos shift_;
};

/// All of a world's layers, with the octaves that one level of detail can show.
struct Layers {
    Layers(const WorldSettings& settings, int level);

    Layer height, continents, ranges, hills, detail, rivers, temperature, moisture, islands, caves, trees;
    Layer forest, stands;
    Layer cliffs, tunnels, tunnelsAcross, caverns;
};

}  // namespace yonder
