#include "yonder/terrain/parameters/parameters.hpp"

#include <fmt/format.h>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/noise/names.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {
namespace {

/// Calls `action` with the type of the parameter, from field_types.hpp, and with its value in `settings`.
template <class Action>
auto withTypeOf(const Parameter& parameter, WorldSettings& settings, Action action) {
    return std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_same_v<Value, bool>) {
                return action(FlagType(), *value);
            } else if constexpr (std::is_arithmetic_v<Value>) {
                return action(NumberType{parameter.min, parameter.max}, *value);
            } else if constexpr (std::is_enum_v<Value>) {
                return action(ChoiceType{choicesOf(value)}, *value);
            } else if constexpr (std::is_same_v<Value, Curve>) {
                return action(CurveType(), *value);
            } else {
                return action(FormulaType{parameter.group()}, *value);
            }
        },
        parameter.field(settings));
}

}  // namespace

bool Parameter::appliesTo(const WorldSettings& settings) const {
    if (isUnderOpenSea(settings)) return false;
    switch (shapes.value_or(AppliesTo::AnyLand)) {
        case AppliesTo::NoiseLand: return !settings.drainage.enabled;
        case AppliesTo::DrainedLand: return settings.drainage.enabled;
        case AppliesTo::ScatteredTrees: return !settings.forest.enabled;
        case AppliesTo::Woods: return settings.forest.enabled;
        case AppliesTo::TrueCoasts: return settings.drainage.enabled && settings.coasts.enabled;
        case AppliesTo::Drawings: return settings.sketch.drawing != nullptr;
        case AppliesTo::Crags: return settings.drainage.enabled && settings.crags.enabled;
        case AppliesTo::Solid: return settings.solid.amplitude > 0;
        case AppliesTo::Villages: return !settings.settlements.enabled;
        case AppliesTo::Settlements: return settings.settlements.enabled;
        case AppliesTo::Country: return hasCountry(settings);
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
    withTypeOf(parameter, settings, [&](const auto& type, auto& value) { type.parse(parameter.key, text, value); });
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
    for (const RecordList& list : recordLists()) {
        if (list.group().empty()) keys.push_back(list.key);
    }
    const std::string hint = suggestion(wanted, keys);
    throw InputError(fmt::format("there is no parameter '{}'{}", printable(key),
                                 hint.empty() ? "; `yonder world` lists them" : hint));
}

std::string formatParameter(const WorldSettings& settings, const Parameter& parameter) {
    // The accessor only takes an address, and nothing here writes through it.
    return withTypeOf(parameter, const_cast<WorldSettings&>(settings),
                      [](const auto& type, const auto& value) { return type.format(value); });
}

std::string describeRange(const Parameter& parameter) {
    WorldSettings any;
    return withTypeOf(parameter, any, [](const auto& type, const auto&) { return type.describe(); });
}

TomlForm tomlFormOf(const Parameter& parameter) {
    static WorldSettings any;  // Only the addresses of its members are taken.
    return withTypeOf(parameter, any, []<class Type>(const Type&, const auto&) { return Type::kToml; });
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
