#pragma once

#include "yonder/formula/formula.hpp"
#include "yonder/terrain/settings.hpp"

// What the names in a world's formulas stand for. `group` is always one that takes a formula.
namespace yonder {

/// The inputs of `solid` are the ground and its slope. Those of `surface` are the top block, and then the same two.
formula::Subject subjectOf(const WorldSettings& settings, std::string_view group);

/// The layers that a formula may name.
std::vector<formula::Subject> namedLayersOf(const WorldSettings& settings);

/// All of these throw formula::Mistake.
formula::Program compileFormula(const WorldSettings& settings, std::string_view group);
/// Those of a text by itself, whatever the other layers' formulas are. Throws formula::Mistake for anything worse.
std::vector<formula::Slip> slipsIn(std::string_view group, std::string_view text);

void checkFormulaAlone(std::string_view group, std::string_view text);
void checkFormulas(const WorldSettings& settings);

/// The group's program if it had this text. That must also leave legal the formulas that name it.
formula::Program tryFormula(const WorldSettings& settings, std::string_view group, std::string_view text);

/// Why the group's formula would not shape this world, as a sentence without its stop. Empty if it would.
std::string describeIdleFormula(const WorldSettings& settings, std::string_view group);

/// The same for each formula that the world has.
std::vector<std::string> describeIdleFormulas(const WorldSettings& settings);

/// Call it when a user has typed a formula. The solid layer is off by default, and whoever writes one for it wants to
/// see it.
void switchOnNewLayers(WorldSettings& settings, const WorldSettings::Formulas& before);

}  // namespace yonder
