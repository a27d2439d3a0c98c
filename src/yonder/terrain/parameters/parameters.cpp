#include "yonder/terrain/parameters/parameters.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/noise/names.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {
namespace {

/// Reads "[[x, y], [x, y], ...]".
Curve parseCurve(const Parameter& parameter, std::string_view text) {
    const auto refuse = [&] {
        return InputError(
            fmt::format("{} is {}; it must be {}", parameter.key, printable(text), describeRange(parameter)));
    };
    std::string_view rest = trim(text);
    if (!rest.starts_with('[') || !rest.ends_with(']')) throw refuse();
    rest = trim(rest.substr(1, rest.size() - 2));
    Curve curve;
    while (!rest.empty()) {
        const std::size_t close = rest.find(']');
        if (!rest.starts_with('[') || close == std::string_view::npos) throw refuse();
        const auto pair = split(rest.substr(1, close - 1), ',');
        if (pair.size() != 2 || curve.size() == kMaxCurvePoints) throw refuse();
        const std::string name = "a coordinate in " + parameter.key;
        curve.push_back({parseFloat(name, pair[0], -1, 1), parseFloat(name, pair[1], -1, 1)});
        if (curve.size() > 1 && curve.back().x <= curve[curve.size() - 2].x) throw refuse();
        rest = trim(rest.substr(close + 1));
        if (rest.starts_with(',')) rest = trim(rest.substr(1));
    }
    if (curve.size() < 2) throw refuse();
    return curve;
}

}  // namespace

bool Parameter::appliesTo(const WorldSettings& settings) const {
    if (isUnderOpenSea(settings)) return false;
    switch (shapes.value_or(Shapes::AnyLand)) {
        case Shapes::NoiseLand: return !settings.drainage.enabled;
        case Shapes::DrainedLand: return settings.drainage.enabled;
        case Shapes::ScatteredTrees: return !settings.forest.enabled;
        case Shapes::Woods: return settings.forest.enabled;
        case Shapes::TrueCoasts: return settings.drainage.enabled && settings.coasts.enabled;
        case Shapes::Drawings: return settings.sketch.drawing != nullptr;
        case Shapes::Crags: return settings.drainage.enabled && settings.crags.enabled;
        case Shapes::Solid: return settings.solid.amplitude > 0;
        case Shapes::Villages: return !settings.settlements.enabled;
        case Shapes::Settlements: return settings.settlements.enabled;
        case Shapes::Country: return hasCountry(settings);
        default: return true;
    }
}

bool Parameter::isUnderOpenSea(const WorldSettings& settings) const {
    if (!settings.sketch.openSea || name() == "enabled") return false;
    // These two also place cliffs and islands.
    if (group() == "ranges" || group() == "hills")
        return settings.cliffs.amplitude == 0 && settings.islands.thickness == 0;
    return group() == "continents" || group() == "coasts" || group() == "rivers";
}

void assignParameter(WorldSettings& settings, const Parameter& parameter, std::string_view text) {
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_same_v<Value, bool>) {
                constexpr std::string_view kAnswers[] = {"false", "true"};
                *value = parseChoice(parameter.key, text, kAnswers) == 1;
            } else if constexpr (std::is_same_v<Value, int>) {
                *value = static_cast<int>(parseInteger(parameter.key, text, static_cast<int>(parameter.min),
                                                       static_cast<int>(parameter.max)));
            } else if constexpr (std::is_same_v<Value, float>) {
                *value = parseFloat(parameter.key, text, static_cast<float>(parameter.min),
                                    static_cast<float>(parameter.max));
            } else if constexpr (std::is_same_v<Value, Curve>) {
                *value = parseCurve(parameter, text);
            } else if constexpr (std::is_same_v<Value, std::string>) {
                if (!text.empty()) checkFormulaAlone(parameter.group(), text);
                *value = text;
            } else {
                *value = static_cast<Value>(parseChoice(parameter.key, text, choicesOf(value)));
            }
        },
        parameter.field(settings));
}

std::span<const std::string_view> choicesOf(const Field& field) {
    if (std::holds_alternative<Basis*>(field)) return kBasisNames;
    if (std::holds_alternative<Fractal*>(field)) return kFractalNames;
    if (std::holds_alternative<Interpolation*>(field)) return kInterpolationNames;
    return {};
}

const Parameter& findParameter(std::string_view key) {
    const std::string wanted = lowerCase(trim(key));
    std::vector<std::string_view> keys{"seed", "format"};
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            if (parameter.key == wanted) return parameter;
            keys.push_back(parameter.key);
        }
    }
    const std::string hint = suggestion(wanted, keys);
    throw InputError(fmt::format("there is no parameter '{}'{}", printable(key),
                                 hint.empty() ? "; `yonder world` lists them" : hint));
}

std::string formatParameter(const WorldSettings& settings, const Parameter& parameter) {
    return std::visit(
        []<class Value>(Value* value) -> std::string {
            if constexpr (std::is_same_v<Value, Curve>) {
                std::vector<std::string> points;
                for (const CurvePoint& point : *value) points.push_back(fmt::format("[{}, {}]", point.x, point.y));
                return fmt::format("[{}]", fmt::join(points, ", "));
            } else if constexpr (std::is_enum_v<Value>) {
                const auto index = static_cast<std::size_t>(*value);
                return index < choicesOf(value).size() ? std::string(choicesOf(value)[index]) : std::to_string(index);
            } else {
                return fmt::format("{}", *value);
            }
        },
        // The accessor only takes an address, and nothing here writes through it.
        parameter.field(const_cast<WorldSettings&>(settings)));
}

std::string describeRange(const Parameter& parameter) {
    WorldSettings any;
    const Field field = parameter.field(any);
    if (std::holds_alternative<Curve*>(field)) {
        return fmt::format("2 to {} points from -1 to 1 in order of rising x, such as [[-1, 0], [1, 1]]",
                           kMaxCurvePoints);
    }
    if (parameter.isFormula()) return "a formula, or nothing";
    if (std::holds_alternative<bool*>(field)) return "true or false";
    if (!choicesOf(field).empty()) return fmt::format("one of {}", fmt::join(choicesOf(field), ", "));
    return fmt::format("{} to {}", parameter.min, parameter.max);
}

void validate(const WorldSettings& settings) {
    WorldSettings scratch;
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters)
            assignParameter(scratch, parameter, formatParameter(settings, parameter));
    }
    checkFormulas(settings);
}

bool isSeedKey(std::string_view key) {
    return lowerCase(trim(key)) == "seed";
}

void setParameter(WorldSettings& settings, std::string_view key, std::string_view value) {
    if (isSeedKey(key)) {
        settings.seed = parseSeed(value);
    } else if (const Parameter& parameter = findParameter(key); parameter.isFormula()) {
        static_cast<void>(tryFormula(settings, parameter.group(), value));
        const WorldSettings::Formulas before = settings.formulas;
        assignParameter(settings, parameter, value);
        switchOnNewLayers(settings, before);
    } else {
        assignParameter(settings, parameter, value);
    }
}

}  // namespace yonder
