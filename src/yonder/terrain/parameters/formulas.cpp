#include "yonder/terrain/parameters/formulas.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

formula::Subject subjectOfGroup(const WorldSettings& settings, const ParameterGroup& group) {
    formula::Subject subject{group.name, settings.formulas.*group.formula, std::max(group.dimensions, 2),
                             seedFor(settings, "formula")};
    if (group.layer != nullptr) {
        const LayerSettings& layer = group.layerIn(settings);
        subject.noise = {seedFor(settings, group.name), layer.noise, layer.offsetX, layer.offsetZ,
                         group.dimensions == 2};
    }
    if (group.name == "solid") subject.inputs = {{"ground"}, {"slope"}};
    if (group.name == "surface") {
        subject.inputs = {{"block", true}, {"ground"}, {"slope"}};
        subject.blocks = {{"rock", static_cast<int>(Block::Air)}};  // No top block leaves the strata bare.
        const BlockTable blocks(settings);
        for (const Block id : blocks.ids()) {
            if (isOpaque(id)) subject.blocks.push_back({blocks[id].name, static_cast<int>(id)});
        }
    }
    return subject;
}

/// The slips of a text by itself. Of the world it takes only the names of the blocks.
std::vector<formula::LikelyTypo> slipsAlone(const WorldSettings& world, std::string_view group, std::string_view text) {
    const WorldSettings plain;
    formula::Subject subject = subjectOf(plain, group);
    subject.text = text;
    subject.blocks = subjectOf(world, group).blocks;
    return formula::compile(subject, namedLayersOf(plain)).slips;
}

void refuseSlips(std::string_view group, std::string_view text, std::span<const formula::LikelyTypo> slips) {
    if (!slips.empty()) throw formula::Mistake({.name = group, .text = text}, slips[0].extent, slips[0].cause);
}

/// Why the terrain itself does not read a layer, or "" if it does.
std::string whyUnread(const WorldSettings& settings, const ParameterGroup& group) {
    constexpr std::pair<std::string_view, std::string_view> kSwitches[] = {
        {"height", "height.amplitude"},
        {"continents", "continents.amplitude"},
        {"rivers", "rivers.width"},
        {"coasts", "coasts.amplitude"},
        {"temperature", "temperature.variation"},
        {"moisture", "moisture.variation"},
        {"cliffs", "cliffs.amplitude"},
        {"solid", "solid.amplitude"},
        {"islands", "islands.thickness"},
        {"caves", "caves.depth"},
        {"caves", "caves.openings"},
        {"tunnels", "caves.depth"},
        {"tunnels", "tunnels.radius"},
        {"caverns", "caves.depth"},
        {"trees", "trees.density"},
    };
    const Parameter& parameter = group.parameters.back();
    const bool drained = settings.drainage.enabled;
    const bool isReplaced = drained && parameter.shapes == AppliesTo::NoiseLand;
    if (parameter.isUnderOpenSea(settings) || (isReplaced && settings.sketch.openSea))
        return "on open sea the drawing shapes the land; try detail, solid or surface";
    if (isReplaced) return "drained land is built on its rivers; shape it with continents.formula and ranges.formula";
    if (drained && group.name == "hills" && settings.cliffs.amplitude == 0 && settings.islands.thickness == 0)
        return "in drained land it only places cliffs and islands, and both are off";
    if (!parameter.appliesTo(settings)) {
        if (parameter.shapes == AppliesTo::ScatteredTrees)
            return "the forest layer places the trees, as forest.enabled is on";
        if (parameter.shapes == AppliesTo::Woods) return "forest.enabled is off";
        if (parameter.shapes == AppliesTo::TrueCoasts || parameter.shapes == AppliesTo::Crags)
            return fmt::format("{}.enabled is off", drained ? group.name : "drainage");
    }
    for (const auto& [layer, key] : kSwitches) {
        if (layer == group.name && formatParameter(settings, findParameter(key)) == "0")
            return fmt::format("{} is 0", key);
    }
    return "";
}

}  // namespace

formula::Subject subjectOf(const WorldSettings& settings, std::string_view group) {
    return subjectOfGroup(settings, groupNamed(group));
}

std::vector<formula::Subject> namedLayersOf(const WorldSettings& settings) {
    std::vector<formula::Subject> layers;
    for (const ParameterGroup& group : parameterGroups()) {
        // The solid layer is made from the ground, which the others come before.
        if (group.layer != nullptr && group.name != "solid") layers.push_back(subjectOfGroup(settings, group));
    }
    return layers;
}

formula::Program compileFormula(const WorldSettings& settings, std::string_view group) {
    return formula::compile(subjectOf(settings, group), namedLayersOf(settings));
}

std::vector<formula::LikelyTypo> slipsIn(std::string_view group, std::string_view text) {
    return slipsAlone({}, group, text);
}

void checkFormulaAlone(std::string_view group, std::string_view text) {
    std::vector<formula::LikelyTypo> slips;
    try {
        slips = slipsIn(group, text);
    } catch (const formula::Mistake&) {
        if (group != "surface") throw;  // That one may name a world's own blocks, so only checkFormulas can refuse it.
    }
    refuseSlips(group, text, slips);
}

void checkFormulas(const WorldSettings& settings) {
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.formula != nullptr && !(settings.formulas.*group.formula).empty())
            static_cast<void>(compileFormula(settings, group.name));
    }
    const std::string& surface = settings.formulas.surface;
    if (!surface.empty() && !BlockTable(settings).ownIds().empty())
        refuseSlips("surface", surface, slipsAlone(settings, "surface", surface));
}

formula::Program tryFormula(const WorldSettings& settings, std::string_view group, std::string_view text) {
    WorldSettings trial = settings;
    trial.formulas.*groupNamed(group).formula = text;
    formula::Program program = compileFormula(trial, group);
    refuseSlips(group, text, slipsAlone(settings, group, text));
    try {
        checkFormulas(trial);
    } catch (const formula::Mistake& other) {
        throw formula::Mistake(subjectOf(trial, group), {}, fmt::format("this would break {}", other.what()));
    }
    return program;
}

void switchOnNewLayers(WorldSettings& settings, const WorldSettings::Formulas& before) {
    constexpr float kAmplitudeToSee = 40;
    if (settings.solid.amplitude == 0 && settings.formulas.solid != before.solid &&
        formula::hasCode(settings.formulas.solid))
        settings.solid.amplitude = kAmplitudeToSee;
}

std::string describeIdleFormula(const WorldSettings& settings, std::string_view group) {
    const std::string why = whyUnread(settings, groupNamed(group));
    if (why.empty()) return "";
    for (const ParameterGroup& other : parameterGroups()) {
        if (other.formula == nullptr || (settings.formulas.*other.formula).empty() ||
            !whyUnread(settings, other).empty())
            continue;
        const std::vector<std::string> named = compileFormula(settings, other.name).layers;
        if (std::find(named.begin(), named.end(), group) != named.end()) return "";
    }
    return fmt::format("{}.formula has no effect in this world: {}", group, why);
}

std::vector<std::string> describeIdleFormulas(const WorldSettings& settings) {
    std::vector<std::string> remarks;
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.formula == nullptr || !formula::hasCode(settings.formulas.*group.formula)) continue;
        if (std::string idle = describeIdleFormula(settings, group.name); !idle.empty())
            remarks.push_back(std::move(idle));
        for (const std::string& name : compileFormula(settings, group.name).unusedLets)
            remarks.push_back(fmt::format("{}.formula never uses '{}'", group.name, name));
    }
    return remarks;
}

}  // namespace yonder
