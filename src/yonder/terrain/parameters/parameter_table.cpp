#include <algorithm>

#include "yonder/noise/plan.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

// NOLINTBEGIN(bugprone-macro-parentheses)
#define FIELD(member) [](WorldSettings& settings) -> Field { return &settings.member; }
#define LAYER(group, count)                                                                                       \
    .layer = [](WorldSettings& settings) -> LayerSettings& { return settings.group.layer; }, .dimensions = count, \
    .formula = &WorldSettings::Formulas::group
// NOLINTEND(bugprone-macro-parentheses)

std::vector<Parameter> parametersOf(LayerSettings& (*layer)(WorldSettings&)) {
    const auto noise = [layer](auto member) {
        return [=](WorldSettings& settings) -> Field { return &(layer(settings).noise.*member); };
    };
    const auto offset = [layer](int LayerSettings::*member) {
        return [=](WorldSettings& settings) -> Field { return &(layer(settings).*member); };
    };
    return {
        {"octaves", "How many ever finer copies of the noise are summed. Those finer than a block are left out.", 1,
         kMaxOctaves, noise(&NoiseSettings::octaves)},
        {"wavelength", "The size of the first octave's cell, in blocks.", 1, kMaxWavelength,
         noise(&NoiseSettings::wavelength)},
        {"persistence", "The strength of each octave, relative to the one before.", 0, 1,
         noise(&NoiseSettings::persistence)},
        {"lacunarity", "How many times finer each octave is than the one before.", 1, 4,
         noise(&NoiseSettings::lacunarity)},
        {"warp", "How far a second noise may push this one around, in blocks.", 0, kMaxWarp,
         noise(&NoiseSettings::warp)},
        {"basis", "What one octave is made of.", 0, 0, noise(&NoiseSettings::basis)},
        {"fractal", "How the octaves are summed: plain, puffy, creased, or creased with smooth valleys.", 0, 0,
         noise(&NoiseSettings::fractal)},
        {"interpolation", "How value and Perlin noise blend across a cell.", 0, 0,
         noise(&NoiseSettings::interpolation)},
        {"offset_x", "Slides the noise along X, in blocks.", -kMaxOffset, kMaxOffset, offset(&LayerSettings::offsetX)},
        {"offset_z", "Slides the noise along Z, in blocks.", -kMaxOffset, kMaxOffset, offset(&LayerSettings::offsetZ)},
    };
}

std::vector<ParameterGroup> reliefGroups() {
    const std::string amplitude = "How high it reaches, in blocks: the height where its curve gives 1.";
    const std::string curve = "Turns the noise into a share of the amplitude.";
    return {
        {.name = "height",
         .help = "The main relief: mountains within the ranges, low ridges outside them.",
         LAYER(height, 2),
         .parameters = {{"amplitude", amplitude, 0, 3000, FIELD(height.amplitude)},
                        {"curve", curve, 0, 0, FIELD(height.curve)}},
         .effect = {Stage::Relief},
         .shapes = AppliesTo::NoiseLand},
        {.name = "drainage",
         .help = "Land built up from rivers, in place of the height, hills and rivers noises. The height's octaves add "
                 "tributaries.",
         .parameters =
             {{"enabled", "Whether the land is shaped by water.", 0, 0, FIELD(drainage.enabled), AppliesTo::AnyLand},
              {"uplift", "How fast the ranges rise, and so how steep they are.", 0, 2, FIELD(drainage.uplift)},
              {"rain", "More starts streams higher up, and widens rivers. 0 leaves the valleys dry.", 0, 4,
               FIELD(drainage.rain)},
              {"valleys", "Scales the width of the valleys' flat floors.", 0, 3, FIELD(drainage.valleys)},
              {"gorges", "The share of the valleys that have no floor, and steep walls.", 0, 1, FIELD(drainage.gorges)},
              {"lakes", "How often a river runs through a lake.", 0, 1, FIELD(drainage.lakes)},
              {"falls", "How often a steep stream makes its drop in one waterfall.", 0, 1, FIELD(drainage.falls)},
              {"cascades", "How broken a waterfall is: 0 is one sheet from a straight lip, and 1 an uneven stair.", 0,
               1, FIELD(drainage.cascades), AppliesTo::DrainedLand},
              {"rounding", "How far low hills are worn round.", 0, 1, FIELD(drainage.rounding)}},
         .shapes = AppliesTo::DrainedLand},
        {.name = "continents",
         .help = "Ocean, shelf and land.",
         LAYER(continents, 2),
         .parameters = {{"amplitude", amplitude, 0, 1000, FIELD(continents.amplitude)},
                        {"curve", curve, 0, 0, FIELD(continents.curve)}}},
        {.name = "coasts",
         .help = "True coasts for drained land, with bays, straits and islets. This noise pushes the continents' edge "
                 "in and out.",
         LAYER(coasts, 2),
         .parameters = {{"enabled", "Whether every depth of the network follows the coast, and not only its trunks.", 0,
                         0, FIELD(coasts.enabled), AppliesTo::DrainedLand},
                        {"amplitude", "How far the coast moves where the noise is 1, in blocks.", 0, 20000,
                         FIELD(coasts.amplitude)}},
         .shapes = AppliesTo::TrueCoasts},
        {.name = "sketch",
         .help = "What is drawn on the map.",
         .parameters = {{"open_sea", "Whether all is sea, except what is drawn.", 0, 0, FIELD(sketch.openSea)},
                        {"fray", "How ragged a drawn edge comes out. At 0 it is exactly as drawn.", 0, 4,
                         FIELD(sketch.fray), AppliesTo::Drawings}}},
        {.name = "ranges",
         .help = "Where the main relief stands at full height.",
         LAYER(ranges, 2),
         .parameters = {{"strength", "How far the relief is flattened outside the ranges.", 0, 1,
                         FIELD(ranges.strength)},
                        {"curve", "Turns the noise into 0 for plains and 1 for mountains.", 0, 0,
                         FIELD(ranges.curve)}}},
        {.name = "hills",
         .help = "Rolling ground. Its high parts also decide where cliffs break out.",
         LAYER(hills, 2),
         .parameters = {{"amplitude", amplitude, 0, 500, FIELD(hills.amplitude), AppliesTo::NoiseLand},
                        {"curve", curve, 0, 0, FIELD(hills.curve), AppliesTo::NoiseLand}},
         .effect = {Stage::Relief}},
        {.name = "detail",
         .help = "Small bumps, which grow with altitude. It also frays the edges of biomes and bends the strata.",
         LAYER(detail, 2),
         .parameters = {{"amplitude", amplitude, 0, 100, FIELD(detail.amplitude)},
                        {"curve", curve, 0, 0, FIELD(detail.curve)}},
         .effect = {Stage::Relief}},
        {.name = "sea",
         .help = "The sea is always at Y = 0, and fills all that is open below it. Its level moves the land.",
         .parameters = {{"level", "Floods the land by this many blocks, by lowering it: the surface stays at Y = 0.",
                         -1000, 1000, FIELD(sea.level)}}},
        {.name = "rivers",
         .help = "Valleys cut down to the sea wherever this noise crosses zero.",
         LAYER(rivers, 2),
         .parameters = {{"width", "The width of the water, roughly, in blocks. 0 turns rivers off.", 0, 400,
                         FIELD(rivers.width)},
                        {"depth", "The depth of the water, in blocks.", 1, 60, FIELD(rivers.depth)},
                        {"valley", "How far each bank runs for every block that it rises.", 0.1, 8,
                         FIELD(rivers.valley)}},
         .effect = {Stage::Relief},
         .shapes = AppliesTo::NoiseLand},
    };
}

std::vector<ParameterGroup> climateGroups() {
    return {
        {.name = "temperature",
         .help = "From snow at -1 to desert at 1.",
         LAYER(temperature, 2),
         .parameters = {{"mean", "The average at sea level.", -2, 2, FIELD(temperature.mean)},
                        {"variation", "How much it varies from place to place.", 0, 4, FIELD(temperature.variation)},
                        {"lapse", "How much colder it is 1,000 blocks up. This sets the snow line.", 0, 5,
                         FIELD(temperature.lapse)}},
         .effect = {Stage::Relief}},
        {.name = "moisture",
         .help = "From desert at -1 to swamp at 1.",
         LAYER(moisture, 2),
         .parameters = {{"mean", "The average.", -2, 2, FIELD(moisture.mean)},
                        {"variation", "How much it varies from place to place.", 0, 4, FIELD(moisture.variation)}},
         .effect = {Stage::Relief}},
    };
}

std::vector<ParameterGroup> rockGroups() {
    return {
        {.name = "mesas",
         .help = "Terraces in hot, dry uplands.",
         .parameters =
             {{"strength", "How sharp the terraces are.", 0, 1, FIELD(mesas.strength)},
              {"step", "The height of one terrace, in blocks.", 4, 200, FIELD(mesas.step)},
              {"keep_shores",
               "Whether terraces are only built up, and bumps spare a lake's rim, so that neither undercuts a shore.",
               0, 0, FIELD(mesas.keepShores), AppliesTo::DrainedLand}},
         .effect = {Stage::Relief}},
        {.name = "crags",
         .help = "Broken rock on the steep faces of drained land. This noise parts it into buttresses.",
         LAYER(crags, 2),
         .parameters = {{"enabled", "Whether steep faces have buttresses, ledges, cracks and scree.", 0, 0,
                         FIELD(crags.enabled), AppliesTo::DrainedLand},
                        {"amplitude", "How far a buttress may stand over the slope, in blocks.", 0, 120,
                         FIELD(crags.amplitude)},
                        {"ledges", "The height from one great ledge to the next, in blocks.", 8, 160,
                         FIELD(crags.ledges)},
                        {"boulders", "How thickly boulders lie under steep ground.", 0, 1, FIELD(crags.boulders)},
                        {"sea_cliffs", "The height of cliffs and stacks where steep land meets the sea, in blocks.", 0,
                         150, FIELD(crags.seaCliffs)}},
         .effect = {Stage::Relief},
         .shapes = AppliesTo::Crags},
        {.name = "cliffs",
         .help = "Bulges and overhangs on steep ground.",
         LAYER(cliffs, 3),
         .parameters = {{"amplitude", "How far the rock may bulge or recede, in blocks.", 0, 60,
                         FIELD(cliffs.amplitude)}},
         .effect = {Stage::Blocks}},
        {.name = "solid",
         .help = "Rock in 3D: arches, stacks and overhangs. It is wherever the depth under the ground, plus this layer "
                 "times "
                 "its amplitude, is over 0.",
         LAYER(solid, 3),
         .parameters = {{"amplitude", "How far it may build up or cut down, in blocks. 0 turns it off.", 0, 200,
                         FIELD(solid.amplitude), AppliesTo::AnyLand}},
         .effect = {Stage::Blocks},
         .shapes = AppliesTo::Solid},
        {.name = "surface",
         .help = "The top block of the ground.",
         .formula = &WorldSettings::Formulas::surface,
         .effect = {Stage::Blocks}},
        {.name = "islands",
         .help = "Land that floats wherever this noise is high.",
         LAYER(islands, 2),
         .parameters = {{"thickness", "How far the underside hangs, in blocks. 0 turns islands off.", 0, 400,
                         FIELD(islands.thickness)},
                        {"threshold", "The noise value at an island's rim. Higher gives fewer.", -1, 1,
                         FIELD(islands.threshold)},
                        {"altitude", "Their average height, in blocks.", 0, 2000, FIELD(islands.altitude)},
                        {"spread", "How much the height varies. It follows the ranges noise.", 0, 1000,
                         FIELD(islands.spread)}},
         .effect = {Stage::Blocks}},
        {.name = "caves",
         .help = "How deep caves go. They may open to the sky where this noise is high.",
         LAYER(caves, 2),
         .parameters = {{"depth", "How far below the surface they reach, in blocks. 0 turns caves off.", 0, 400,
                         FIELD(caves.depth)},
                        {"openings", "Roughly the share of the land where they may break the surface.", 0, 1,
                         FIELD(caves.openings)}},
         .effect = {Stage::Blocks}},
        {.name = "tunnels",
         .help = "Winding passages, where two noises are both near zero.",
         LAYER(tunnels, 3),
         .parameters = {{"radius", "Their radius, roughly, in blocks. 0 turns them off.", 0, 20,
                         FIELD(tunnels.radius)}},
         .effect = {Stage::Blocks, lastLevelWithTunnels}},
        {.name = "caverns",
         .help = "Halls, wherever this noise is high.",
         LAYER(caverns, 3),
         .parameters = {{"threshold", "The noise value at a wall. Higher gives fewer, and 1 gives none.", -0.2, 1,
                         FIELD(caverns.threshold)}},
         .effect = {Stage::Blocks, lastLevelWithCaverns}},
        {.name = "rock",
         .help = "What lies under the soil.",
         .parameters = {{"strata", "The thickness of a band of rock, in blocks.", 2, 64, FIELD(rock.strata)},
                        {"ores", "The chance of a vein of ore or crystal in each 8-block cube.", 0, 1, FIELD(rock.ores),
                         AppliesTo::AnyLand, Effect{Stage::Blocks, lastLevelWithOres}},
                        {"holds_sand", "Whether sand and gravel turn to stone wherever they would hang over a hollow.",
                         0, 0, FIELD(rock.holdsSand), AppliesTo::AnyLand}},
         .effect = {Stage::Blocks}},
    };
}

std::vector<ParameterGroup> featureGroups() {
    return {
        {.name = "trees",
         .help = "A tree, cactus or boulder may stand at each peak of this noise. More persistence, more peaks.",
         LAYER(trees, 2),
         .parameters = {{"density", "Scales the share of the peaks that each biome uses.", 0, 4, FIELD(trees.density),
                         AppliesTo::AnyLand}},
         .effect = {Stage::Blocks},
         .shapes = AppliesTo::ScatteredTrees},
        {.name = "forest",
         .help = "Closed woods wherever the climate allows, with clearings where this noise is low. They take the "
                 "place of the "
                 "trees noise.",
         LAYER(forest, 2),
         .parameters = {{"enabled", "Whether trees grow in closed woods.", 0, 0, FIELD(forest.enabled),
                         AppliesTo::AnyLand},
                        {"cover", "Roughly the share of mild, gentle land that is wooded.", 0, 1, FIELD(forest.cover)},
                        {"giants", "How many old trees stand over the canopy.", 0, 1, FIELD(forest.giants)},
                        {"conifers", "How far down into warm land the firs come.", 0, 1, FIELD(forest.conifers)}},
         .effect = {Stage::Blocks},
         .shapes = AppliesTo::Woods},
        {.name = "villages",
         .help = "At most one in each square region, on gentle, dry ground.",
         .parameters = {{"spacing", "The side of a region, in blocks.", 256, 16384, FIELD(villages.spacing)},
                        {"chance", "The chance that a region looks for a site.", 0, 1, FIELD(villages.chance)}},
         .effect = {Stage::Blocks, lastLevelWithVillages},
         .shapes = AppliesTo::Villages},
    };
}

/// The groups that plan roads, settlements and fields. Changing one does not by itself make a stack stale: a stack
/// compares a digest of what is actually built on it.
std::vector<ParameterGroup> countryGroups() {
    const Effect none{Stage::Blocks, [](const WorldSettings&) { return -1; }};
    return {
        {.name = "settlements",
         .help =
             "Farms, hamlets, villages and towns, with roads between them and fields around. They take the place of "
             "`villages`.",
         .parameters =
             {{"enabled", "Whether people live here, other than where they are drawn.", 0, 0,
               FIELD(settlements.enabled), AppliesTo::AnyLand, Effect{Stage::Blocks}},
              {"spacing", "About how far apart they are, to the nearest 120 blocks, not counting outlying farms.", 720,
               3000, FIELD(settlements.spacing)},
              {"chance", "The chance that a region of that size looks for a site.", 0, 1, FIELD(settlements.chance)},
              {"towns", "The chance that a good harbour or river crossing has a town.", 0, 1, FIELD(settlements.towns)},
              {"old_jetties", "Keeps the jetties of a world from format 3, some of which end high over the water.", 0,
               0, FIELD(settlements.oldJetties)}},
         .effect = none,
         .shapes = AppliesTo::Settlements},
        {.name = "roads",
         .help = "They join settlements, and follow what is drawn.",
         .parameters = {{"width", "Of a highway, in blocks. Lanes and tracks are narrower.", 3, 9, FIELD(roads.width)},
                        {"gradient", "The most that they rise for each block. Less makes more hairpins.", 0.08, 0.24,
                         FIELD(roads.gradient)},
                        {"loops", "How readily neighbours get a road of their own, when there is a way round.", 0, 1,
                         FIELD(roads.loops)}},
         .effect = none,
         .shapes = AppliesTo::Country},
        {.name = "fields",
         .help = "Crops, pasture and orchards.",
         .parameters = {{"reach", "Scales how far they lie from their settlement. 0 turns them off.", 0, 2,
                         FIELD(fields.reach)},
                        {"size", "About the side of one, in blocks.", 32, 160, FIELD(fields.size)},
                        {"hedges", "The share of their sides that have a hedge, or in the cold a wall.", 0, 1,
                         FIELD(fields.hedges)}},
         .effect = none,
         .shapes = AppliesTo::Country},
    };
}

/// Drained land does not use the height layer's noise, but it builds its river network from these of its parameters.
bool isReadByDrainage(std::string_view key) {
    return key == "height.amplitude" || key == "height.octaves" || key == "height.persistence";
}

/// Adds the parameters of the group's noise and its formula, and completes each parameter's key and defaults from the
/// group.
ParameterGroup completed(ParameterGroup group) {
    if (group.layer != nullptr) {
        for (Parameter& parameter : parametersOf(group.layer)) group.parameters.push_back(std::move(parameter));
    }
    if (const auto text = group.formula) {
        group.parameters.push_back(
            {"formula",
             group.layer != nullptr ? "Takes the place of the noise, which it may use." : "Chooses the block, by name.",
             0, 0, [text](WorldSettings& settings) -> Field { return &(settings.formulas.*text); }});
    }
    for (Parameter& parameter : group.parameters) {
        parameter.key = std::string(group.name) + "." + parameter.key;
        parameter.shapes = parameter.shapes.value_or(group.shapes);
        if (isReadByDrainage(parameter.key)) {
            parameter.shapes = AppliesTo::AnyLand;
            parameter.effect = {Stage::Network};
        }
    }
    return group;
}

std::vector<ParameterGroup> makeGroups() {
    std::vector<ParameterGroup> groups;
    for (const auto part : {reliefGroups, climateGroups, rockGroups, featureGroups, countryGroups}) {
        for (ParameterGroup& group : part()) groups.push_back(completed(std::move(group)));
    }
    return groups;
}

#undef FIELD
#undef LAYER

}  // namespace

std::vector<Parameter> layerParameters() {
    return parametersOf(parameterGroups().front().layer);
}

const std::vector<ParameterGroup>& parameterGroups() {
    static const std::vector<ParameterGroup> groups = makeGroups();
    return groups;
}

const ParameterGroup& groupNamed(std::string_view name) {
    return *std::find_if(parameterGroups().begin(), parameterGroups().end(),
                         [&](const ParameterGroup& group) { return group.name == name; });
}

}  // namespace yonder
