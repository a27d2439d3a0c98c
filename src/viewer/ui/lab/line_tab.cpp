#include <cmath>

#include "viewer/ui/lab/noise_lab.hpp"
#include "yonder/noise/plan.hpp"

namespace yonder {
namespace {

constexpr int kSpan = 1024;  // Blocks across a plot.
constexpr float kRowHeight = 6.4F;
constexpr float kZoom = 1.25F;

float valueAt(const Noise& noise, double x) {
    const double block = std::floor(x);
    return noise.at<1>({static_cast<std::int64_t>(block)}, {static_cast<std::int32_t>((x - block) * kSubsteps)});
}

std::vector<float> trace(const Noise& noise, float gain = 1) {
    std::vector<float> values(kSpan / 2 + 1);
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = valueAt(noise, 2 * static_cast<double>(i)) * gain;
    return values;
}

/// Draws a dot on each lattice point, and for gradient noise also the slope that the point was given.
void markLattice(const ui::Plot& plot, std::uint64_t seed, NoiseSettings settings) {
    settings.interpolation = Interpolation::Quintic;  // Linear blending would bend the slope away at once.
    const Noise noise(seed, settings);
    const double phase = planNoise(seed, settings, 1).octaves.front().phase[0] * 0x1p-32;
    for (int cell = 1; (cell - phase) * settings.wavelength < kSpan; ++cell) {
        const double x = (cell - phase) * settings.wavelength;
        const auto across = static_cast<float>(x / kSpan * 2 - 1);
        const float value = valueAt(noise, x + 0.1);
        plot.canvas.AddLine(plot.toScreen(across, -1), plot.toScreen(across, 1), kFaint);
        plot.canvas.AddCircleFilled(plot.toScreen(across, value), em(0.2F), IM_COL32_WHITE);
        if (settings.basis != Basis::Perlin) continue;
        const float reach = settings.wavelength * 0.22F;
        const float rise = (valueAt(noise, x + 1) - valueAt(noise, x - 1)) / 2 * reach;
        const float run = reach / kSpan * 2;
        plot.canvas.AddLine(plot.toScreen(across - run, -rise), plot.toScreen(across + run, rise), kBlue, em(0.12F));
    }
}

/// Draws a target that is moved by two noises of time, one for each axis.
void drawTarget(std::uint64_t seed, const NoiseSettings& settings, double time) {
    ImGui::SameLine();
    const ui::Plot box("target", {em(kRowHeight), em(kRowHeight)});
    const Noise across(deriveSeed(seed, 1), settings), up(seed, settings);
    const auto place = [&](double when) { return box.toScreen(valueAt(across, when), valueAt(up, when)); };
    for (int i = 0; i < 60; ++i) box.canvas.PathLineTo(place(time - 3 * i));
    box.canvas.PathStroke(kFaint, 0, em(0.1F));
    box.canvas.AddCircle(place(time), em(0.4F), kAccent, 0, em(0.12F));
    box.canvas.AddCircleFilled(place(time), em(0.14F), kAccent);
}

/// Draws each octave and their sum. An octave is found as the change in the sum when it is added.
void drawOctaves(const ui::Plot& plot, std::uint64_t seed, const NoiseSettings& settings) {
    std::vector<float> before(kSpan / 2 + 1);
    NoiseSettings fewer = settings;
    float total = 0;
    for (fewer.octaves = 1; fewer.octaves <= settings.octaves; ++fewer.octaves) {
        total += std::pow(settings.persistence, static_cast<float>(fewer.octaves - 1));
        std::vector<float> octave = trace(Noise(seed, fewer), total / kZoom);
        for (std::size_t i = 0; i < octave.size(); ++i) octave[i] -= std::exchange(before[i], octave[i]);
        plot.curve(octave, IM_COL32(104, 180, 245, 130), 1);
    }
    for (float& value : before) value = std::clamp(value, -1.05F, 1.05F);
    plot.curve(before, kAccent, 2);
}

}  // namespace

bool LineTab::draw(Explorer& explorer) {
    ui::note(
        "Hash the points of a lattice, then fill in between. On the right, each noise moves a target through time.");
    ImGui::Columns(ui::isNarrow() ? 1 : 2, nullptr, false);
    constexpr std::array<std::string_view, 2> kBlends{"linear", "quintic"};
    ui::choose("Blend", kBlends, settings_.interpolation,
               "Linear leaves corners at the lattice points. Quintic leaves none.");
    ui::number("Wavelength", settings_.wavelength, {32, 512}, explorer.notice);
    ImGui::NextColumn();
    ui::number("Octaves", settings_.octaves, {1, 6}, explorer.notice);
    ui::number("Persistence", settings_.persistence, {0, 1}, explorer.notice);
    ImGui::Columns(1);
    ImGui::Checkbox("Move the targets", &moving_);
    if (moving_) time_ += std::min(ImGui::GetIO().DeltaTime, 0.1F) * 150;

    const std::uint64_t seed = explorer.settings().seed;
    constexpr std::array kCaptions{"White: each cell keeps its hash", "Value: blend the hashes",
                                   "Gradient: hash a slope, and blend the slopes", "Octaves in blue, and their sum"};
    for (int row = 0; row < std::ssize(kCaptions); ++row) {
        NoiseSettings settings = settings_;
        settings.basis = static_cast<Basis>(std::min(row, 2));
        ImGui::PushID(row);
        const ui::Plot plot(
            "plot",
            {std::max(ImGui::GetContentRegionAvail().x - em(kRowHeight) - ImGui::GetStyle().ItemSpacing.x, em(2)),
             em(kRowHeight)});
        if (row < 3) {
            settings.octaves = 1;
            plot.curve(trace(Noise(seed, settings)), kAccent, 2);
            markLattice(plot, seed, settings);
        } else {
            drawOctaves(plot, seed, settings);
        }
        plot.canvas.AddText({plot.corner.x + em(0.5F), plot.corner.y + em(0.2F)}, IM_COL32_WHITE, kCaptions[row]);
        drawTarget(seed, settings, time_);
        ImGui::PopID();
    }
    return moving_;
}

}  // namespace yonder
