#include <fmt/format.h>

#include <cmath>

#include "viewer/ui/lab/noise_lab.hpp"
#include "yonder/noise/avalanche.hpp"
#include "yonder/noise/published_hashes.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

constexpr int kTopByte = -1;
constexpr int kTrials = 4096;
constexpr ColumnPos kSquirrelRepeat{-1784, 48664};

Image paintHash(const NamedHash& hash, std::uint64_t seed, int bit, ColumnPos corner, int side) {
    Image image(side, side);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const std::uint32_t value = hash.at2d(seed, corner.x + x, corner.z + y);
            image.at(x, y).fill(static_cast<std::uint8_t>(bit == kTopByte ? value >> 24 : (value >> bit & 1) * 255));
        }
    }
    return image;
}

Image paintAvalanche(const Avalanche& avalanche) {
    Image image(32, 32);
    for (int i = 0; i < 32 * 32; ++i) {
        const float lean = avalanche.flips[i / 32][i % 32] * 2 - 1;
        const auto shade = [&](float never, float always) {
            return static_cast<std::uint8_t>(60 + std::sqrt(std::abs(lean)) * (lean < 0 ? never : always));
        };
        image.pixels[i] = {shade(0, 195), shade(110, 60), shade(195, 0)};
    }
    return image;
}

void sameLineIfRoom() {
    if (!ui::isNarrow()) ImGui::SameLine(0, em(1));
}

void captioned(const ui::Picture& picture, float side, const std::string& caption) {
    ImGui::BeginGroup();
    picture.draw({em(side), em(side)});
    ImGui::TextDisabled("%s", caption.c_str());
    ImGui::EndGroup();
}

}  // namespace

HashesTab::Analysis HashesTab::analyse(int index, std::uint64_t seed, int bit) {
    const NamedHash& hash = namedHashes()[index];
    const Avalanche avalanche = measureAvalanche(
        32, kTrials, [&](std::uint64_t input, int) { return hash.at1d(seed, static_cast<std::int64_t>(input)); });
    Analysis result{paintHash(hash, seed, bit, {}, 96), paintAvalanche(avalanche), std::vector<float>(64),
                    avalanche.worstBias()};
    constexpr int kDraws = 1 << 16;
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < kDraws; ++i) ++result.histogram[hash.at1d(seed, i) >> 26];
    result.perSecond = kDraws / std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return result;
}

void HashesTab::drawAnalysis() const {
    if (!analysis_) return ImGui::Dummy({1, em(13.3F)});
    captioned(bits_, 12, "The hash of each (x, y)");
    sameLineIfRoom();
    captioned(avalanche_, 12, fmt::format("Avalanche: worst bias {:.2f}", analysis_->worstBias));
    ui::tooltip(
        "A row for each input bit and a column for each output bit. Grey flips half the time, as it should; blue "
        "never, and red always. With this few trials, chance alone gives 0.03.");
    sameLineIfRoom();
    ImGui::BeginGroup();
    ImGui::PlotHistogram("##values", analysis_->histogram.data(), static_cast<int>(analysis_->histogram.size()), 0,
                         nullptr, 0, 2400, {ImGui::GetContentRegionAvail().x, em(12)});
    ImGui::TextDisabled("The first 65,536 values, at %.1f million a second", analysis_->perSecond / 1e6);
    ImGui::EndGroup();
}

void HashesTab::drawRepeat(std::uint64_t seed) {
    ui::note(
        "The published 2D form adds its axes, so it repeats: here are (0, 0) and (-1784, 48664). The world hash takes "
        "them in turn.");
    const bool stale = repeated_.changed(seed);
    for (std::size_t pair = 0; pair < 2; ++pair) {
        const NamedHash& hash = findHash(pair == 0 ? "squirrel3" : "world");
        if (stale) {
            const Image here = paintHash(hash, seed, kTopByte, {}, 8),
                        there = paintHash(hash, seed, kTopByte, kSquirrelRepeat, 8);
            repeats_[2 * pair].set(here);
            repeats_[2 * pair + 1].set(there);
            repeatsExactly_[pair] = here == there;
        }
        if (pair > 0 && !ui::isNarrow()) ImGui::SameLine(em(26.75F));
        for (std::size_t i = 0; i < 2; ++i) {
            repeats_[2 * pair + i].draw({em(6), em(6)});
            ImGui::SameLine();
        }
        ui::text(fmt::format("{}:\n{}", hash.name, repeatsExactly_[pair] ? "the same" : "different"),
                 repeatsExactly_[pair] ? kBad : kGood);
    }
}

void HashesTab::drawRng(Explorer& explorer) {
    constexpr int kShown = 81;
    ui::note("A noise-based RNG is a seed and a position, so it can go back as easily as forward. Scrub it.");
    ui::number("Position", position_, {-500, 500}, explorer.notice);
    const ui::Plot plot("rng", {0, em(4)});
    NoiseRng rng(explorer.settings().seed, position_ - kShown / 2);
    for (int i = 0; i < kShown; ++i) {
        const float left = static_cast<float>(i) / kShown * 2 - 1;
        plot.canvas.AddRectFilled(plot.toScreen(left, rng.unit() * 2 - 1), plot.toScreen(left + 1.6F / kShown, -1),
                                  i == kShown / 2 ? kAccent : kBlue);
    }
    rng.seek(position_);
    ui::text(fmt::format("Number {} is always {}.", position_, rng()), kAccent);
}

bool HashesTab::draw(Explorer& explorer) {
    const std::uint64_t seed = explorer.settings().seed;
    ui::note(
        "A hash turns a position into a number that looks random, and remembers nothing. Any pattern here would show "
        "up in the terrain.");
    std::vector<std::string_view> names;
    for (const NamedHash& hash : namedHashes()) names.push_back(hash.name);
    ImGui::BeginChild("hash", {em(18), ImGui::GetFrameHeight()});
    ui::choose("Hash", names, hash_);
    ImGui::EndChild();
    sameLineIfRoom();
    ImGui::Checkbox("One bit plane", &oneBit_);
    sameLineIfRoom();
    oneBit_ |= ui::number("Bit", bit_, {0, 31}, explorer.notice);

    if (auto finished = analysing_.take()) {
        bits_.set(finished->bits);
        avalanche_.set(finished->avalanche);
        analysis_ = std::move(finished);
    }
    if (const int bit = oneBit_ ? bit_ : kTopByte; !analysing_.isRunning() && analysed_.changed({hash_, seed, bit})) {
        analysing_.start([hash = hash_, seed, bit](Progress&) { return analyse(hash, seed, bit); });
    }
    drawAnalysis();
    ImGui::Separator();
    drawRepeat(seed);
    ImGui::Separator();
    drawRng(explorer);
    return analysing_.isRunning();
}

}  // namespace yonder
