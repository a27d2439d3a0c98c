#include "yonder/look/formula_pictures.hpp"

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/sketch/drawing.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {
namespace {

constexpr int kLetSide = LetPicture::kSide;

/// Where a picture is sampled, and the formula's inputs there.
struct LetCanvas {
    formula::Box box;
    std::vector<std::vector<float>> inputs{};

    void readInputs(const Landscape& land, const formula::Subject& subject) {
        const Grid<2> grid{{box.first[0], box.first[2]}, {box.size[0], box.size[2]}, box.step};
        const std::vector<Column> columns = land.wild().columns(grid, levelForStep(box.step));
        for (const formula::Subject::Input& input : subject.inputs) {
            std::vector<float>& values = inputs.emplace_back();
            for (const Column& column : columns) {
                const LandSurface& deck = column.ground;
                values.push_back(input.isBlock           ? static_cast<float>(deck.top)
                                 : input.name == "slope" ? deck.slope()
                                                         : deck.height);
            }
        }
    }

    /// The formula's values, in the order of a picture's pixels.
    [[nodiscard]] std::vector<float> sample(const formula::Evaluator& machine) const {
        std::vector<float> values(std::size_t{kLetSide} * kLetSide), turned(values.size());
        machine.run(box, std::vector<std::span<const float>>(inputs.begin(), inputs.end()), values);
        if (box.size[1] == 1) return values;
        for (int i = 0; i < kLetSide * kLetSide; ++i)
            turned[i] = values[i % kLetSide * kLetSide + kLetSide - 1 - i / kLetSide];
        return turned;
    }
};

Pixel colourOfShare(float share) {
    constexpr std::array<float, 3> kZero{20, 24, 32}, kOver{255, 226, 160}, kUnder{96, 176, 255};
    Pixel pixel{};
    for (std::size_t i = 0; i < pixel.size(); ++i)
        pixel[i] = static_cast<std::uint8_t>(mix(kZero[i], (share < 0 ? kUnder : kOver)[i], saturate(std::abs(share))));
    return pixel;
}

Pixel colourOfBlock(const BlockTable& blocks, float id) {
    const auto block = static_cast<Block>(static_cast<int>(id));
    return toPixel(blocks[block == Block::Air ? Block::Stone : block].look.colour);
}

}  // namespace

ColumnPos placeToShow(const WorldSettings& settings, ColumnPos eye) {
    const std::optional<Area> drawn = drawnArea(drawingOf(settings));
    return settings.sketch.openSea && drawn && !drawn->contains(eye) ? drawn->middle() : eye;
}

std::int64_t widthToShow(const formula::Program& program, ColumnPos centre) {
    constexpr double kLeast = kLetSide, kMost = 131072, kOfNoNoise = 2048;
    double across = 0;
    for (const formula::Node& node : program.graph.nodes()) {
        if (node.op == formula::Op::Noise)
            across = std::max(across, 4.0 * program.graph.sourceOf(node).settings.wavelength);
    }
    for (const Position<2> place : program.places) {
        const double away =
            std::max(std::abs(blocksBetween(place[0], centre.x)), std::abs(blocksBetween(place[1], centre.z)));
        if (away < kMost / 4) across = std::max(across, 4 * away);
    }
    return static_cast<std::int64_t>(std::clamp(across > 0 ? across : kOfNoNoise, kLeast, kMost));
}

std::vector<LetPicture> paintLets(WorldSettings settings, std::string_view group, ColumnPos centre, std::int64_t across,
                                  const Progress& progress) {
    const formula::Subject subject = subjectOf(settings, group);
    const BlockTable blocks(settings);
    formula::Program program = compileFormula(settings, group);
    program.lets.push_back({"result", program.result, !subject.noise});

    constexpr int kHalf = kLetSide / 2;
    const std::int64_t step = std::max<std::int64_t>(across / kLetSide, 1);
    const auto cutStep = static_cast<std::int64_t>(group == "solid" ? 1 + settings.solid.amplitude * 2 / kLetSide : 2);
    LetCanvas map{{{centre.x - kHalf * step, 0, centre.z - kHalf * step}, {kLetSide, 1, kLetSide}, step}};
    LetCanvas cut{{{centre.x - kHalf * cutStep, 0, centre.z}, {kLetSide, kLetSide, 1}, cutStep}};
    if (!subject.inputs.empty() || subject.dimensions == 3) {
        // The input `block` is the top block that there would be without the formula.
        settings.formulas.surface.clear();
        const Landscape land(settings, kPreviewBudget);
        cut.box.first[1] = static_cast<std::int64_t>(land.column(centre).ground.height) - kHalf * cutStep;
        map.readInputs(land, subject);
        cut.readInputs(land, subject);
    }

    std::vector<LetPicture> pictures;
    for (const formula::Let& let : program.lets) {
        if (progress.cancelled) throw Cancelled();
        const formula::Varies varies = program.graph[let.node].varies;
        const LetCanvas& canvas = varies == formula::Varies::ByVoxel ? cut : map;
        const std::vector<float> values = canvas.sample({program.graph, let.node, 1});
        const auto [low, high] = std::minmax_element(values.begin(), values.end());
        const float furthest = std::clamp(std::max(-*low, *high), 1e-30F, 1e30F);
        Image image(kLetSide, kLetSide);
        std::transform(values.begin(), values.end(), image.pixels.begin(), [&](float value) {
            return let.isBlock ? colourOfBlock(blocks, value) : colourOfShare(value / furthest);
        });
        pictures.push_back({let.name, std::move(image), *low, *high, let.isBlock, varies, canvas.box.step * kLetSide});
    }
    return pictures;
}

}  // namespace yonder
