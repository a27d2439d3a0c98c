#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/formula/parser.hpp"
#include "yonder/noise/names.hpp"
#include "yonder/noise/plan.hpp"

namespace yonder::formula {
namespace {

constexpr std::string_view kNoiseKeys[] = {"octaves",  "persistence", "lacunarity", "warp", "fractal", "interpolation",
                                           "offset_x", "offset_z",    "seed",       "flat", "dx",      "dy",
                                           "dz"};

}  // namespace

Parser::Value Parser::noise(Basis basis, const Token& word) {
    if (textOf(peek()) == "wavelength" && textOf(peek(1)) == "=") next_ += 2;
    Source source{.seed = seedOfCall(subject_.seed, basis, 0),
                  .settings = {.basis = basis, .octaves = 1},
                  .flat = subject_.dimensions == 2};
    source.settings.wavelength = static_cast<float>(fixed(expression(), "the wavelength", 1, kMaxWavelength));
    Operands moves = kNoOperands;
    std::vector<std::string_view> given;
    while (accept(",")) {
        if (peek().kind != Token::Kind::Word || textOf(peek(1)) != "=") refuseNext("a key, such as octaves = 3,");
        const Token& key = take();
        take();
        if (std::find(given.begin(), given.end(), textOf(key)) != given.end())
            refuse(key.extent, fmt::format("'{}' is given twice; remove one", textOf(key)));
        given.push_back(textOf(key));
        noiseKey(key, source, moves);
    }
    if (source.flat && moves[1] != NodeId::None)
        refuse(word.extent, "this noise is 2D, so it has no dy; use dx and dz");
    addCost(word.extent, 1,
            source.settings.octaves * (isCellular(basis) ? kOctavesPerCellular : 1) +
                (source.settings.warp > 0 ? kOctavesPerWarp : 0));
    return {graph_.noise(source, moves), {}};
}

void Parser::noiseKey(const Token& key, Source& source, Operands& moves) {
    constexpr std::array<std::string_view, 2> kAnswers{"false", "true"};
    const std::string_view name = textOf(key);
    const auto number = [&](double low, double high) {
        return static_cast<float>(fixed(expression(), name, low, high));
    };
    const auto whole = [&](int low, int high) { return static_cast<int>(fixedWhole(expression(), name, low, high)); };
    NoiseSettings& settings = source.settings;
    if (name == "octaves") {
        settings.octaves = whole(1, kMaxOctaves);
    } else if (name == "persistence") {
        settings.persistence = number(0, 1);
    } else if (name == "lacunarity") {
        settings.lacunarity = number(1, 4);
    } else if (name == "warp") {
        settings.warp = number(0, kMaxWarp);
    } else if (name == "fractal") {
        settings.fractal = static_cast<Fractal>(oneOf(key, kFractalNames));
    } else if (name == "interpolation") {
        settings.interpolation = static_cast<Interpolation>(oneOf(key, kInterpolationNames));
    } else if (name == "offset_x" || name == "offset_z") {
        (name == "offset_x" ? source.offsetX : source.offsetZ) = whole(-kMaxOffset, kMaxOffset);
    } else if (name == "seed") {
        source.seed = seedOfCall(subject_.seed, settings.basis, whole(-INT32_MAX, INT32_MAX));
    } else if (name == "flat") {
        source.flat = oneOf(key, kAnswers) == 1 || source.flat;
    } else if (name == "dx" || name == "dy" || name == "dz") {
        moves[name[1] - 'x'] = numberOf(expression());
    } else {
        const std::string hint = suggestion(name, kNoiseKeys);
        refuse(key.extent, fmt::format("a noise has no key '{}'{}", printable(name),
                                       hint.empty() ? fmt::format("; it has {}", fmt::join(kNoiseKeys, ", ")) : hint));
    }
}

std::size_t Parser::oneOf(const Token& key, std::span<const std::string_view> choices) {
    std::string_view word = textOf(peek());
    if (peek().kind == Token::Kind::Text) word = word.substr(1, word.size() - 2);
    const auto index = static_cast<std::size_t>(std::find(choices.begin(), choices.end(), word) - choices.begin());
    if (index == choices.size()) {
        refuse(peek().kind == Token::Kind::End ? key.extent : peek().extent,
               fmt::format("{} must be one of {}", textOf(key), fmt::join(choices, ", ")));
    }
    take();
    return index;
}

}  // namespace yonder::formula
