#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "viewer/platform/desktop.hpp"
#include "viewer/ui/lab/noise_lab.hpp"
#include "viewer/ui/widgets/parameter_row.hpp"
#include "yonder/look/noise_pictures.hpp"
#include "yonder/noise/plan.hpp"
#include "yonder/terrain/features/wild_plants.hpp"

namespace yonder {
namespace {

constexpr int kSide = 256;
constexpr float kGrowthIntoTheWorld = 48;  // How many blocks a pixel becomes when a layer is used in the world.

std::vector<float> sampleLayer(std::uint64_t seed, const LayerSettings& layer, double time) {
    std::vector<float> samples(kSide * kSide);
    const Noise noise(seed, layer.noise);
    if (time == 0) {
        noise.fill(Grid<2>{{layer.offsetX, layer.offsetZ}, {kSide, kSide}}, samples);
    } else {
        noise.fill(Grid<3>{{layer.offsetX, std::llround(time), layer.offsetZ}, {kSide, 1, kSide}}, samples);
    }
    return samples;
}

/// Replaces grey by a ramp of colours.
void colourIn(Image& image, std::span<const Pixel> ramp) {
    for (Pixel& pixel : image.pixels) {
        const float place =
            saturate(static_cast<float>(pixel[0] - 128) / 150 + 0.5F) * (static_cast<float>(ramp.size()) - 1.001F);
        const auto stop = static_cast<std::size_t>(place);
        for (std::size_t i = 0; i < 3; ++i)
            pixel[i] =
                static_cast<std::uint8_t>(mix(ramp[stop][i], ramp[stop + 1][i], place - static_cast<float>(stop)));
    }
}

void useAsHeightLayer(Explorer& explorer, LayerSettings layer) {
    layer.noise.wavelength = std::min(layer.noise.wavelength * kGrowthIntoTheWorld, kMaxWavelength);
    layer.noise.warp = std::min(layer.noise.warp * kGrowthIntoTheWorld, kMaxWarp);
    explorer.settings().height.layer = layer;
    explorer.notice.say(fmt::format("This is now the height layer, {} times as large. {} undoes it.",
                                    kGrowthIntoTheWorld, desktop::commandLabel('Z')));
}

}  // namespace

FieldTab::FieldTab() {
    layers_[0].height.layer = {};
    layers_[1].height.layer = {{.fractal = Fractal::Ridged, .octaves = 3, .wavelength = 110}};
}

void FieldTab::paint(std::uint64_t seed) {
    std::vector<float> samples = sampleLayer(seed, layers_[0].height.layer, time_);
    if (blend_ != Blend::First) {
        const std::vector<float> second = sampleLayer(deriveSeed(seed, 2), layers_[1].height.layer, time_);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const float a = samples[i], b = second[i];
            const std::array blends{a, (a + b) / 2, (a + 1) * (b + 1) / 2 - 1, std::min(a, b),
                                    std::sin(a * 9 + b * 14) * 0.7F};
            samples[i] = blends[static_cast<std::size_t>(blend_)];
        }
    }
    lowest_ = *std::min_element(samples.begin(), samples.end());
    highest_ = *std::max_element(samples.begin(), samples.end());
    maxima_ = localMaxima(samples, kSide);

    constexpr std::array<Pixel, 7> kLand{
        {{14, 44, 96}, {30, 92, 150}, {92, 168, 190}, {122, 164, 78}, {58, 108, 52}, {128, 118, 104}, {245, 247, 250}}};
    constexpr std::array<Pixel, 4> kWood{{{44, 24, 14}, {118, 68, 34}, {190, 134, 76}, {240, 212, 160}}};
    Image image = paintSamples(samples, kSide);
    if (colours_ == 1) colourIn(image, kLand);
    if (colours_ == 2) colourIn(image, kWood);
    picture_.set(image, true);
}

void FieldTab::drawControls(Explorer& explorer) {
    constexpr std::array<std::string_view, 5> kBlends{"A alone", "A + B", "A times B", "the lower of A and B",
                                                      "veins: sin(A + B)"};
    constexpr std::array<std::string_view, 3> kColours{"grey", "land and sea", "wood"};
    ui::choose("Show", kBlends, blend_);
    ui::choose("Colours", kColours, colours_);
    ImGui::Checkbox("Animate through time", &moving_);
    ui::tooltip("Time is a third axis: the picture is a slice moving through 3D noise.");
    ImGui::Checkbox("Mark local maxima", &marksMaxima_);
    ui::tooltip("In worlds without forests, trees stand at these. Raise the persistence to get more.");
    if (!ImGui::BeginTabBar("layers")) return;
    for (std::size_t i = 0; i < layers_.size(); ++i) {
        if (!ImGui::BeginTabItem(i == 0 ? "Layer A" : "Layer B")) continue;
        for (const Parameter& parameter : layerParameters()) ui::parameterRow(layers_[i], parameter, explorer.notice);
        if (ui::rowButton("Use as height layer", 0, 1)) useAsHeightLayer(explorer, layers_[i].height.layer);
        ImGui::EndTabItem();
    }
    ImGui::EndTabBar();
}

bool FieldTab::draw(Explorer& explorer) {
    ui::note(
        "Octaves add detail, folding them gives billows and ridges, and warping pushes one noise around with another. "
        "Two layers make a texture.");
    ui::beginControls();
    drawControls(explorer);
    ui::endControls();

    time_ = moving_ ? time_ + std::min(ImGui::GetIO().DeltaTime, 0.1F) * 30 : time_;
    const std::uint64_t seed = explorer.settings().seed;
    if (inputs_.changed({seed, layers_[0].height.layer, layers_[1].height.layer, blend_, colours_, time_})) paint(seed);
    ImGui::BeginGroup();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float side =
        std::max(std::min(ImGui::GetContentRegionAvail().x, ImGui::GetContentRegionAvail().y - em(1.5F)), em(4));
    picture_.draw({side, side});
    constexpr std::size_t kMostMarks = 3000;
    for (std::size_t i = 0; marksMaxima_ && i < std::min(maxima_.size(), kMostMarks); ++i) {
        const auto along = [&](int pixel) { return (static_cast<float>(pixel) + 0.5F) * side / kSide; };
        ImGui::GetWindowDrawList()->AddCircleFilled({corner.x + along(maxima_[i][0]), corner.y + along(maxima_[i][1])},
                                                    em(0.17F), kBad, 6);
    }
    ui::note(fmt::format("Observed range {:.2f} to {:.2f}, with {} local maxima.", lowest_, highest_, maxima_.size()));
    ImGui::EndGroup();
    return moving_;
}

}  // namespace yonder
