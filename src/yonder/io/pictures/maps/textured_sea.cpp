#include "yonder/io/pictures/maps/textured_sea.hpp"

#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// The shares of red and of blue in a colour. Dark colours are drawn towards grey, since their tint is mostly noise.
struct Tint {
    explicit Tint(Rgba colour) {
        constexpr int kDark = 12;
        const int sum = colour[0] + colour[1] + colour[2] + 3 * kDark;
        red = shareOf(colour[0] + kDark, sum);
        blue = shareOf(colour[2] + kDark, sum);
    }

    float red, blue;
};

/// Otsu's threshold: the value that splits the others into the two groups with the most variance between them.
float splitInTwo(std::vector<float> values) {
    std::sort(values.begin(), values.end());
    double total = 0, below = 0, best = 0;
    for (const float value : values) total += value;
    float threshold = 0;
    for (std::size_t i = 0; i + 1 < values.size(); ++i) {
        below += values[i];
        const auto lower = static_cast<double>(i + 1), upper = static_cast<double>(values.size()) - lower;
        const double apart = (total - below) / upper - below / lower;
        if (lower * upper * apart * apart <= best) continue;
        best = lower * upper * apart * apart;
        threshold = values[i];
    }
    return threshold;
}

}  // namespace

bool isTextured(const Colours& colours, const PixelSet& part) {
    constexpr int kChange = 9;
    constexpr float kOften = 0.35F, kMostlyFlat = 0.65F;
    const int reach = colours.longerSide() / 100 + 1;
    const Colours smooth = blurred(colours, reach / 4 + 1);
    const int changing = countWhere(colours, [&](int i) {
        const auto [x, y] = colours.positionOf(i);
        return part[i] && std::max(difference(smooth[i], smooth.clamped(x + reach, y)),
                                   difference(smooth[i], smooth.clamped(x, y + reach))) > kChange;
    });
    // A map of many small countries changes colour often too, but each of its colours is flat.
    const int flat = countWhere(colours, [&](int i) { return part[i] && i > 0 && colours[i] == colours[i - 1]; });
    return shareOf(changing, countOf(part)) > kOften && shareOf(flat, countOf(part)) < kMostlyFlat;
}

PixelSet texturedSeaOf(const Colours& colours, std::span<const int> marked) {
    constexpr float kBluest = 0.93F;
    constexpr int kEvery = 7;  // Every seventh pixel is enough for the statistics.
    const Colours smooth = blurred(colours, colours.longerSide() / 250 + 1),
                  broad = blurred(colours, colours.longerSide() / 100 + 1);
    const auto coolness = [](Tint tint) { return -tint.red; };
    std::vector<float> coolnesses;
    for (int i = 0; i < smooth.size(); i += kEvery) coolnesses.push_back(coolness(Tint(smooth[i])));
    const float bluest = quantileOf(coolnesses, kBluest);
    const auto astray = rasterOf<float>(smooth, [&](int i) {
        const Tint tint(smooth[i]);
        float least = marked.empty() ? std::max(bluest - coolness(tint), 0.0F) : 1;
        for (const int pixel : marked)
            least = std::min(
                least, std::abs(tint.red - Tint(broad[pixel]).red) + std::abs(tint.blue - Tint(broad[pixel]).blue) / 3);
        return least;
    });

    // The furthest tints are cut short, or the split would fall between the land and its woods.
    std::vector<float> values;
    for (int i = 0; i < astray.size(); i += kEvery) values.push_back(astray[i]);
    const float furthest = std::max(quantileOf(values, 0.7F), 0.6F * quantileOf(values, 0.95F));
    for (float& value : values) value = std::min(value, furthest);
    const float limit = splitInTwo(std::move(values));
    const Regions waters =
        regionsOf(opened(pixelsWhere(smooth, [&](int i) { return astray[i] <= limit || isClear(colours[i]); }),
                         lineRadius(colours) / 2));

    // Creases and stains have the sea's tint too, but they are narrow.
    const std::vector<float> radii = waters.radii();
    return waters.where([&](int label) { return radii[label] > 1.5F * lineRadius(colours); });
}

}  // namespace yonder::pictures
