#pragma once

#include "yonder/formula/formula.hpp"
#include "yonder/terrain/settings.hpp"

// What the names in a world's formulas stand for. `group` always names a parameter group that takes a formula.
namespace yonder {

/// The group's formula, with the noise, inputs and blocks that it may name. The inputs of `solid` are the ground and
/// its slope. Those of `surface` are the top block, and then the same two.
formula::Subject subjectOf(const WorldSettings& settings, std::string_view group);

/// The layers that a formula may name.
std::vector<formula::Subject> namedLayersOf(const WorldSettings& settings);

/// Throws formula::Mistake if the group's formula, or one that it names, does not compile.
formula::Program compileFormula(const WorldSettings& settings, std::string_view group);

/// The likely mistakes in a text that compiles by itself, whatever the other layers' formulas are. Throws
/// formula::Mistake if it does not compile.
std::vector<formula::LikelyTypo> slipsIn(std::string_view group, std::string_view text);

/// Throws formula::Mistake for what is wrong with a text in any world. Call `checkFormulas` once the world is whole.
void checkFormulaAlone(std::string_view group, std::string_view text);

/// Throws formula::Mistake if any of the world's formulas is wrong in that world.
void checkFormulas(const WorldSettings& settings);

/// The program that the group would have with this text. Throws formula::Mistake if the text is wrong, or would break
/// a formula that names the group.
formula::Program tryFormula(const WorldSettings& settings, std::string_view group, std::string_view text);

/// Why the group's formula would have no effect on this world, as a sentence without its full stop. It is empty if the
/// formula would have one.
std::string describeIdleFormula(const WorldSettings& settings, std::string_view group);

/// That sentence for each of the world's formulas that has no effect, and one for each `let` that is never used.
std::vector<std::string> describeIdleFormulas(const WorldSettings& settings);

/// Call this when a user has typed a formula. The solid layer is off by default, and whoever writes a formula for it
/// wants to see it.
void switchOnNewLayers(WorldSettings& settings, const WorldSettings::Formulas& before);

}  // namespace yonder
