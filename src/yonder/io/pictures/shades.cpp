#include "yonder/io/pictures/shades.hpp"

#include <algorithm>
#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/io/picture_text.hpp"

namespace yonder {
namespace {

bool isClear(Rgba colour) {
    return colour[3] <= UINT16_MAX / 2;
}

/// A colour as hue, chroma and lightness. The hue is in degrees, and the others are from 0 to 1.
struct Hcl {
    explicit Hcl(Rgba colour) {
        const float red = colour[0] / Greys::kWhite, green = colour[1] / Greys::kWhite,
                    blue = colour[2] / Greys::kWhite;
        light = std::max({red, green, blue});
        chroma = light - std::min({red, green, blue});
        const float per = 60 / std::max(chroma, 1e-6F);
        hue = light == red     ? (green - blue) * per
              : light == green ? 120 + (blue - red) * per
                               : 240 + (red - green) * per;
    }

    [[nodiscard]] bool isGrey() const { return chroma < 0.06F; }
    [[nodiscard]] bool isBlue() const { return !isGrey() && hue > 168 && hue < 262; }
    [[nodiscard]] bool isInk() const { return light < 0.3F && chroma < 0.1F; }
    [[nodiscard]] bool isWhite() const { return isGrey() && light > 0.9F; }
    [[nodiscard]] bool isOffWhite() const { return isGrey() && light > 0.75F && !isWhite(); }

    /// Returns how high the land of this colour is, from 0 to 1.
    [[nodiscard]] float relief() const {
        const float rock = mix(0.8F, 1, smoothStep(0.6F, 0.9F, light));
        const float brown = mix(0.8F, 0.2F, smoothStep(0.55F, 0.92F, light));  // Pale sand is low.
        const float green = mix(0.3F, 0.1F, smoothStep(0.35F, 0.65F, light));
        const float painted = hue > 200 ? 0.8F : mix(std::max(brown, 0.3F), green, smoothStep(42, 85, hue));
        const bool isSand = light > 0.85F && chroma < 0.35F && hue < 85;
        return mix(rock, isSand ? 0.08F : painted, smoothStep(0.04F, 0.12F, chroma));
    }

    float hue, chroma, light;
};

/// Calls `use` with the index of each pixel within `reach` of `index`, along its row or down its column.
template <class Use>
void along(const Greys& greys, int index, bool isDown, int reach, Use use) {
    const int at = isDown ? index / greys.width : index % greys.width, end = isDown ? greys.height : greys.width;
    for (int to = std::max(at - reach, 0); to < std::min(at + reach + 1, end); ++to)
        use(index + (to - at) * (isDown ? greys.width : 1));
}

/// Turns JPEG's ringing on a black sea back into black. Ringing reaches across one 8-pixel block, and is a small share
/// of the edge that causes it.
void removeRinging(Greys& greys) {
    constexpr int kBlock = 8, kShare = 6;
    std::vector<std::uint16_t> highest = greys.values;
    for (const bool isDown : {false, true}) {
        const std::vector<std::uint16_t> before = highest;
        for (int i = 0; i < std::ssize(before); ++i)
            along(greys, i, isDown, kBlock - 1, [&](int other) { highest[i] = std::max(highest[i], before[other]); });
    }
    for (std::size_t i = 0; i < highest.size(); ++i) {
        if (greys.values[i] <= highest[i] / kShare + kOneIn255) greys.values[i] = 0;
    }
}

/// What white stands for. If there is much of it, it is blank paper, which is land if a sea is painted, and otherwise
/// sea.
enum class White { Snow, Land, Sea };

White whiteOf(const DecodedPicture& map) {
    std::size_t land = 0, white = 0, sea = 0;
    for (const Rgba colour : map.pixels) {
        const Hcl hcl(colour);
        ++(isClear(colour) || hcl.isBlue() ? sea : hcl.isWhite() ? white : land);
    }
    if (white * 2 <= land) return White::Snow;
    return sea * 20 < land ? White::Sea : White::Land;
}

/// Marks the land around ink as unknown too, because ink is blurred into it, and those greys would be taken for rock.
void forgetAroundInk(const Greys& greys, std::vector<bool>& known) {
    constexpr int kBlur = 2;
    for (const bool isDown : {false, true}) {
        const std::vector<bool> before = known;
        for (int i = 0; i < std::ssize(before); ++i) {
            if (before[i]) continue;
            along(greys, i, isDown, kBlur, [&](int other) { known[other] = known[other] && greys.values[other] == 0; });
        }
    }
}

/// Gives each unknown pixel the value of the nearest known one.
void fillFromAround(Greys& greys, std::vector<bool> known) {
    std::vector<int> queue;
    for (int i = 0; i < std::ssize(known); ++i) {
        if (known[i]) queue.push_back(i);
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const bool isDown : {false, true}) {
            along(greys, queue[next], isDown, 1, [&](int other) {
                if (known[other]) return;
                known[other] = true;
                greys.values[other] = greys.values[queue[next]];
                queue.push_back(other);
            });
        }
    }
}

/// Blurs the land, so that painted bands become slopes. The coast stays where it is.
void softenLand(Greys& greys) {
    const int reach = std::max(greys.width, greys.height) / 160 + 1;
    for (const bool isDown : {false, true}) {
        const std::vector<std::uint16_t> before = greys.values;
        for (int i = 0; i < std::ssize(before); ++i) {
            if (before[i] == 0) continue;
            int sum = 0, count = 0;
            along(greys, i, isDown, reach, [&](int other) {
                sum += before[other];
                count += before[other] > 0 ? 1 : 0;
            });
            greys.values[i] = static_cast<std::uint16_t>((sum / count + kOneIn255 / 2) / kOneIn255 * kOneIn255);
        }
    }
}

}  // namespace

bool isInColour(const DecodedPicture& scan) {
    constexpr std::size_t kOneIn = 100;
    const auto isColoured = [](Rgba colour) { return !isClear(colour) && !Hcl(colour).isGrey(); };
    return std::count_if(scan.pixels.begin(), scan.pixels.end(), isColoured) * kOneIn > scan.pixels.size();
}

Greys greysOfHeights(const DecodedPicture& scan, bool isExact) {
    Greys greys{scan.width, scan.height, {}};
    greys.values.reserve(scan.pixels.size());
    for (const Rgba colour : scan.pixels) greys.values.push_back(isClear(colour) ? 0 : colour[1]);
    if (scan.isLossy && !isExact) removeRinging(greys);
    return greys;
}

Greys greysOfMap(const DecodedPicture& scan) {
    constexpr float kPaperRelief = 0.1F;
    Greys greys{scan.width, scan.height, std::vector<std::uint16_t>(scan.pixels.size())};
    const White white = whiteOf(scan);
    const bool isPaper = white != White::Snow;
    std::vector<bool> known(scan.pixels.size());
    for (std::size_t i = 0; i < known.size(); ++i) {
        const Hcl hcl(scan.pixels[i]);
        const bool isSea = isClear(scan.pixels[i]) || hcl.isBlue() || (white == White::Sea && hcl.isWhite());
        known[i] = isSea || !(hcl.isInk() || (isPaper && hcl.isOffWhite()));
        const float relief = isPaper && hcl.isWhite() ? kPaperRelief : hcl.relief();
        greys.values[i] = isSea ? 0 : static_cast<std::uint16_t>(std::lround(relief * 255) * kOneIn255);
    }
    forgetAroundInk(greys, known);
    fillFromAround(greys, std::move(known));
    softenLand(greys);
    return greys;
}

}  // namespace yonder
