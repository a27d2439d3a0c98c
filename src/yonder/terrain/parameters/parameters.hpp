#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <variant>

#include "yonder/terrain/parameters/field_types.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

// The one description of a world's parameters. The panel, --set, world files, validation and the reference page all
// read it. parameter_table.cpp has its rows, and record_list.hpp describes lists of records.
namespace yonder {

/// A pointer to the value of a parameter. A string is a formula.
using Field = std::variant<bool*, int*, float*, Basis*, Fractal*, Interpolation*, Curve*, std::string*>;

/// The kinds of world that a parameter has an effect on.
enum class AppliesTo {
    AnyLand,
    NoiseLand,
    DrainedLand,
    ScatteredTrees,
    Woods,
    TrueCoasts,
    Drawings,
    Solid,
    Crags,
    Villages,
    Settlements,
    Country
};

/// The stages of generation, each of which builds on those before it.
enum class Stage {
    Network,  ///< The river network that drained land is built on.
    Relief,   ///< The height of the ground, its water, and what covers it before anything grows.
    Blocks,   ///< All the rest.
};

/// What must be made again when a parameter changes. The default is everything.
struct Effect {
    Stage stage = Stage::Network;  ///< The first stage that reads the parameter.
    /// A function of terrain/levels.hpp that gives the coarsest level of detail on which the parameter shows. If null,
    /// it shows on all.
    int (*lastLevel)(const WorldSettings&) = nullptr;

    [[nodiscard]] int lastLevelIn(const WorldSettings& settings) const {
        return lastLevel != nullptr ? lastLevel(settings) : kMaxLevel;
    }
};

struct Parameter {
    std::string key;  ///< "group.name"
    std::string help;
    double min = 0;  ///< The range of a number.
    double max = 0;
    std::function<Field(WorldSettings&)> field;
    std::optional<AppliesTo> shapes{};  ///< A row of the table may leave this out, and gets its group's.

    std::optional<Effect> effect{};  ///< Empty if it is the same as the group's.

    /// Whether it has an effect on this world.
    [[nodiscard]] bool appliesTo(const WorldSettings& settings) const;

    /// Whether it has no effect because it only shapes land, and the world is open sea.
    [[nodiscard]] bool isUnderOpenSea(const WorldSettings& settings) const;

    [[nodiscard]] std::string_view group() const { return std::string_view(key).substr(0, key.find('.')); }
    [[nodiscard]] std::string_view name() const { return std::string_view(key).substr(key.find('.') + 1); }
    [[nodiscard]] bool isFormula() const { return name() == "formula"; }
};

/// A table of a world file, and a section of the panel.
struct ParameterGroup {
    std::string_view name;
    std::string_view help;
    LayerSettings& (*layer)(WorldSettings&) = nullptr;  ///< Its noise, if it has one.
    int dimensions = 0;                                 ///< Whether that noise is 2D or 3D.
    /// Its formula, if it takes one. The formula is then its last parameter.
    std::string WorldSettings::Formulas::*formula = nullptr;
    std::vector<Parameter> parameters{};

    // These are the defaults for its parameters.
    Effect effect{};
    AppliesTo shapes = AppliesTo::AnyLand;

    /// The cast is safe, because `layer` only takes an address.
    [[nodiscard]] const LayerSettings& layerIn(const WorldSettings& settings) const {
        return layer(const_cast<WorldSettings&>(settings));
    }
};

const std::vector<ParameterGroup>& parameterGroups();

/// Returns the group of that name, which must exist.
const ParameterGroup& groupNamed(std::string_view name);

/// The parameters that every layer has, without a group in their keys. They act on the height layer.
std::vector<Parameter> layerParameters();

/// Sets a parameter from text. Throws InputError, and changes nothing, if the text is not a value that the parameter
/// allows. A formula is checked alone, so several may be assigned in any order. `validate` checks them together.
void assignParameter(WorldSettings& settings, const Parameter& parameter, std::string_view text);

/// The seed is set like a parameter, but is not in the table.
bool isSeedKey(std::string_view key);

/// Returns the parameter with that key, in any letter case. Throws InputError, suggesting the nearest key, if there is
/// none.
const Parameter& findParameter(std::string_view key);

/// The value as text that `setParameter` reads back exactly.
std::string formatParameter(const WorldSettings& settings, const Parameter& parameter);

/// Returns the allowed values in words, such as "1 to 16" or "one of white, value, perlin, simplex".
std::string describeRange(const Parameter& parameter);
TomlForm tomlFormOf(const Parameter& parameter);

/// The names of an enumerated parameter's values, in order; none for any other.
std::span<const std::string_view> choicesOf(const Field& field);

/// Throws InputError for the first parameter that is out of range, or formula that has a mistake.
void validate(const WorldSettings& settings);

}  // namespace yonder
