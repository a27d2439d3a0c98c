#include "yonder/terrain/parameters/stage_hashes.hpp"

#include <map>

#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {
namespace {

/// Returns the layers that formulas name, each with the first stage that reads it through a formula.
std::map<std::string, Stage, std::less<>> borrowedLayersOf(const WorldSettings& world) {
    std::map<std::string, Stage, std::less<>> borrowed;
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.formula == nullptr || (world.formulas.*group.formula).empty()) continue;
        for (const std::string& layer : compileFormula(world, group.name).layers) {
            Stage& stage = borrowed.try_emplace(layer, group.effect.stage).first->second;
            stage = std::min(stage, group.effect.stage);
        }
    }
    return borrowed;
}

}  // namespace

StageHashes StageHashes::of(const WorldSettings& world) {
    StageHashes hashes;
    const auto note = [&](Digest value, Stage stage, int lastLevel) {
        if (stage <= Stage::Network) hashes.network.add(value);
        if (stage <= Stage::Relief) hashes.relief.add(value);
        for (int level = 0; level <= lastLevel; ++level) hashes.blocks.at(level).add(value);
    };
    // Any formula at all changes how the ground is lit: see `mapSurface`.
    note(Digest().add(world.formulas == WorldSettings::Formulas()), Stage::Blocks, kMaxLevel);
    note(Digest().add(world.seed), Stage::Network, kMaxLevel);
    const auto borrowed = borrowedLayersOf(world);
    for (const ParameterGroup& group : parameterGroups()) {
        const auto loan = borrowed.find(group.name);
        for (const Parameter& parameter : group.parameters) {
            Effect effect = parameter.effect.value_or(group.effect);
            if (loan != borrowed.end()) effect = {std::min(effect.stage, loan->second)};
            note(Digest().addText(parameter.key).addText(formatParameter(world, parameter)), effect.stage,
                 effect.lastLevelIn(world));
        }
    }
    for (const RecordList& list : recordLists()) {
        if (!list.effect) continue;
        note(list.digestOf(list.in(world)), list.effect->stage, list.effect->lastLevelIn(world));
    }
    return hashes;
}

}  // namespace yonder
