#include "yonder/terrain/relief/layers.hpp"

#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

formula::Evaluator evaluatorOfNoise(const formula::Source& source, int level) {
    formula::Graph graph;
    const formula::NodeId noise = graph.noise(source);
    return {graph, noise, std::int64_t{1} << level};
}

formula::Program programOfGroup(const WorldSettings& world, std::string_view group, std::string_view twin) {
    formula::Subject subject = subjectOf(world, group);
    if (subject.noise && !twin.empty()) {
        subject.noise->seed = seedFor(world, twin);
        subject.seed = deriveSeed(subject.seed, hashOfText(twin));
    }
    if (!subject.noise || !subject.text.empty()) return formula::compile(subject, namedLayersOf(world));
    formula::Program plain;
    plain.result = plain.graph.noise(*subject.noise);
    return plain;
}

}  // namespace

Layer::Layer(std::uint64_t seed, const LayerSettings& settings, int level)
    : evaluator_(evaluatorOfNoise({seed, settings.noise, settings.offsetX, settings.offsetZ}, level)) {}

Layer::Layer(const WorldSettings& world, std::string_view group, int level, std::string_view twin)
    : Layer(programOfGroup(world, group, twin), level) {}

Layer::Layer(const formula::Program& program, int level)
    : evaluator_(program.graph, program.result, std::int64_t{1} << level), level_(level) {
    const formula::Node& result = program.graph[program.result];
    if (result.op == formula::Op::Noise && result.operands == formula::kNoOperands)
        plain_ = program.graph.sourceOf(result);
}

std::vector<float> Layer::sample(const Grid<2>& grid, formula::Inputs inputs) const {
    std::vector<float> values(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    evaluator_.run(grid, inputs, values);
    return values;
}

std::vector<float> Layer::sample(const Points<2>& points, formula::Inputs inputs) const {
    std::vector<float> values(points.offsets[0].size());
    evaluator_.run(points, inputs, values);
    return values;
}

void Layer::sampleBox(BlockPos first, std::array<int, 3> sizeXyz, std::int64_t step, std::vector<float>& out,
                      formula::Inputs inputs) const {
    out.resize(static_cast<std::size_t>(sizeXyz[0]) * sizeXyz[1] * sizeXyz[2]);
    evaluator_.run(formula::Box{{first.x, first.y, first.z}, sizeXyz, step}, inputs, out);
}

std::vector<float> Layer::sampleBlocks(std::span<const BlockPos> blocks) const {
    std::vector<float> values(blocks.size()), one;
    if (blocks.empty()) return values;
    if (!plain_ || plain_->flat) {
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            sampleBox(blocks[i], {1, 1, 1}, 1, one);
            values[i] = one[0];
        }
        return values;
    }
    // A layer's noise takes its axes in the order Y, Z, X.
    const BlockPos first = blocks[0];
    std::array<std::vector<std::int32_t>, 3> offsets;
    for (const BlockPos block : blocks) {
        const std::array away{block.y - first.y, block.z - first.z, block.x - first.x};
        for (std::size_t axis = 0; axis < 3; ++axis)
            offsets[axis].push_back(static_cast<std::int32_t>(away[axis] * kSubsteps));
    }
    Noise(plain_->seed, plain_->settings, std::int64_t{1} << level_)
        .fill(Points<3>{{first.y, first.z + plain_->offsetZ, first.x + plain_->offsetX},
                        {offsets[0], offsets[1], offsets[2]}},
              values);
    return values;
}

Cells::Cells(std::uint64_t seed, float width)
    : distance(seed, {{.basis = Basis::Cellular, .octaves = 1, .wavelength = width}}, 0),
      dice(seed, {{.basis = Basis::CellularValue, .octaves = 1, .wavelength = width}}, 0) {}

Layers::Layers(const WorldSettings& settings, int level)
    : height(settings, "height", level),
      continents(settings, "continents", level),
      ranges(settings, "ranges", level),
      hills(settings, "hills", level),
      detail(settings, "detail", level),
      rivers(settings, "rivers", level),
      temperature(settings, "temperature", level),
      moisture(settings, "moisture", level),
      islands(settings, "islands", level),
      caves(settings, "caves", level),
      trees(settings, "trees", level),
      forest(settings, "forest", level),
      stands(seedFor(settings, "stands"), settings.forest.layer, level),
      joints(settings, "crags", level),
      fineJoints(seedFor(settings, "fine joints"),
                 {{.basis = Basis::CellularValue, .octaves = 2, .wavelength = 15, .lacunarity = 2.7F}}, level),
      dips(seedFor(settings, "dips"), {{.octaves = 3, .wavelength = 900, .persistence = 0.4F}}, level),
      cracks(seedFor(settings, "cracks"), {{.basis = Basis::CellularEdge, .octaves = 1, .wavelength = 23}}, 0),
      boulders(seedFor(settings, "boulders"), 15),
      seaStacks(seedFor(settings, "sea stacks"), 54),
      cliffs(settings, "cliffs", level),
      tunnels(settings, "tunnels", level),
      tunnelsAcross(settings, "tunnels", level, "tunnels across"),
      caverns(settings, "caverns", level),
      solid(settings, "solid", level) {
    if (settings.solid.amplitude > 0) {
        formula::Program program = compileFormula(settings, "solid");
        const formula::NodeId columns = program.graph.footprintOf(program.result);
        footprint.emplace(formula::Evaluator(program.graph, columns, std::int64_t{1} << level));
    }
    if (!settings.formulas.surface.empty()) surface.emplace(settings, "surface", level);
}

}  // namespace yonder
