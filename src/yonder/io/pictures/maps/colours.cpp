#include "yonder/io/pictures/maps/colours.hpp"

#include "yonder/io/pictures/raster/smoothing.hpp"

namespace yonder::pictures {

Commonest commonestPaint(const Colours& colours, std::span<const int> pixels) {
    constexpr std::size_t kVoters = 400;
    constexpr int kNearlyEqual = 8;
    std::vector<Rgba> voters;
    for (std::size_t i = 0; i < std::min(kVoters, pixels.size()); ++i)
        voters.push_back(colours[pixels[i * pixels.size() / std::min(kVoters, pixels.size())]]);
    Commonest best;
    int mostVotes = 0;
    for (const Rgba candidate : voters) {
        // An equal colour has a second vote, so that the winner is a typical one.
        int same = 0, equal = 0;
        for (const Rgba voter : voters) {
            same += isSamePaint(candidate, voter) ? 1 : 0;
            equal += difference(candidate, voter) <= kNearlyEqual ? 1 : 0;
        }
        if (same + equal <= mostVotes) continue;
        mostVotes = same + equal;
        best = {candidate, shareOf(same, std::ssize(voters))};
    }
    return best;
}

Colours blurred(const Colours& colours, int radius) {
    Colours result = colours;
    for (int channel = 0; channel < 3; ++channel) {
        const Raster<float> values =
            blurred(rasterOf<float>(colours, [&](int i) { return colours[i][channel]; }), radius);
        for (int i = 0; i < colours.size(); ++i) result[i][channel] = static_cast<std::uint8_t>(std::lround(values[i]));
    }
    return result;
}

}  // namespace yonder::pictures
