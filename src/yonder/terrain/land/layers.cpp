#include "yonder/terrain/land/layers.hpp"

namespace yonder {

std::uint64_t seedFor(const WorldSettings& settings, std::string_view name) {
    return deriveSeed(settings.seed, parseSeed(name));
}

std::vector<float> Layer::sample(Grid<2> grid) const {
    std::vector<float> values(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    grid.origin = shifted(grid.origin);
    noise_.fill(grid, values);
    return values;
}

std::vector<float> Layer::sample(Points<2> points) const {
    std::vector<float> values(points.offsets[0].size());
    points.origin = shifted(points.origin);
    noise_.fill(points, values);
    return values;
}

void Layer::sampleBox(BlockPos first, std::array<int, 3> sizeXyz, std::int64_t step, std::vector<float>& out) const {
    const auto [width, height, depth] = sizeXyz;
    out.resize(static_cast<std::size_t>(width) * height * depth);
    // Noise has no up, so hand it the axes in the order that gives a chunk's layout.
    noise_.fill(Grid<3>{{first.y, first.z + shift_.z, first.x + shift_.x}, {height, depth, width}, step}, out);
}

Layers::Layers(const WorldSettings& settings, int level)
    : height(seedFor(settings, "height"), settings.height.layer, level),
      continents(seedFor(settings, "continents"), settings.continents.layer, level),
      ranges(seedFor(settings, "ranges"), settings.ranges.layer, level),
      hills(seedFor(settings, "hills"), settings.hills.layer, level),
      detail(seedFor(settings, "detail"), settings.detail.layer, level),
      rivers(seedFor(settings, "rivers"), settings.rivers.layer, level),
      temperature(seedFor(settings, "temperature"), settings.temperature.layer, level),
      moisture(seedFor(settings, "moisture"), settings.moisture.layer, level),
      islands(seedFor(settings, "islands"), settings.islands.layer, level),
      caves(seedFor(settings, "caves"), settings.caves.layer, level),
      trees(seedFor(settings, "trees"), settings.trees.layer, level),
      forest(seedFor(settings, "forest"), settings.forest.layer, level),
      stands(seedFor(settings, "stands"), settings.forest.layer, level),
      cliffs(seedFor(settings, "cliffs"), settings.cliffs.layer, level),
      tunnels(seedFor(settings, "tunnels"), settings.tunnels.layer, level),
      tunnelsAcross(seedFor(settings, "tunnels across"), settings.tunnels.layer, level),
      caverns(seedFor(settings, "caverns"), settings.caverns.layer, level) {}

}  // namespace yonder
