#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "yonder/noise/noise.hpp"

namespace yonder {

/// A point of a Curve, which passes smoothly through 2 to 16 points, each within [-1, 1], in order of rising x. A curve
/// is level past its ends.
struct CurvePoint {
    float x = 0.0F;
    float y = 0.0F;

    bool operator==(const CurvePoint&) const = default;
};
using Curve = std::vector<CurvePoint>;

/// One named noise of a world.
struct LayerSettings {
    NoiseSettings noise;
    int offsetX = 0;
    int offsetZ = 0;

    bool operator==(const LayerSettings&) const = default;
};

/// A layer that raises the ground by `amplitude` times its noise, passed through `curve`.
struct HeightLayerSettings {
    LayerSettings layer;
    float amplitude = 0.0F;
    Curve curve{{-1, -1}, {1, 1}};

    bool operator==(const HeightLayerSettings&) const = default;
};

struct Drawing;  ///< Internal: strokes and a picture. They come from a world file.
class Records;   ///< Internal: the records of one list. They come from a world file.

/// Everything that decides a block. `height.amplitude` here is the key "height.amplitude" in a world file, and
/// `height.layer.noise.octaves` is "height.octaves"; docs/parameters.md gives the meaning and range of each.
/// The defaults are those of world-file format 1, and never change.
struct WorldSettings {
    std::uint64_t seed = 5;

    HeightLayerSettings height{
        {{.fractal = Fractal::Eroded, .octaves = 8, .wavelength = 4000, .persistence = 0.5F, .warp = 500}},
        1800,
        {{-0.8F, 0}, {-0.35F, 0.07F}, {0, 0.3F}, {0.3F, 0.62F}, {0.65F, 1}}};

    HeightLayerSettings continents{
        {{.octaves = 7, .wavelength = 18000, .persistence = 0.52F, .warp = 3000}},
        400,
        {{-0.6F, -1}, {-0.25F, -0.5F}, {-0.15F, -0.2F}, {-0.07F, -0.1F}, {0.02F, 0}, {0.3F, 0.12F}, {0.7F, 0.4F}}};

    struct Ranges {
        LayerSettings layer{{.octaves = 2, .wavelength = 13000, .persistence = 0.35F, .warp = 2500}};
        float strength = 0.88F;
        Curve curve{{-0.2F, 0}, {-0.08F, 0.1F}, {0.06F, 0.55F}, {0.26F, 1}};
        bool operator==(const Ranges&) const = default;
    } ranges;

    HeightLayerSettings hills{
        {{.octaves = 4, .wavelength = 520}}, 70, {{-1, -0.4F}, {-0.1F, -0.02F}, {0.5F, 0.6F}, {1, 1}}};

    HeightLayerSettings detail{{{.octaves = 5, .wavelength = 96, .persistence = 0.62F}}, 4};

    struct Sea {
        float level = 0;
        bool operator==(const Sea&) const = default;
    } sea;

    struct Rivers {
        LayerSettings layer{{.octaves = 7, .wavelength = 9000, .persistence = 0.46F, .warp = 1500}};
        float width = 60;
        float depth = 7;
        float valley = 3.5F;
        bool operator==(const Rivers&) const = default;
    } rivers;

    struct Temperature {
        LayerSettings layer{{.octaves = 3, .wavelength = 11000}};
        float mean = 0.15F;
        float variation = 1.5F;
        float lapse = 1.2F;
        bool operator==(const Temperature&) const = default;
    } temperature;

    struct Moisture {
        LayerSettings layer{{.octaves = 6, .wavelength = 7000, .persistence = 0.56F}};
        float mean = 0.05F;
        float variation = 2.0F;
        bool operator==(const Moisture&) const = default;
    } moisture;

    struct Mesas {
        float strength = 0.9F;
        float step = 42;
        bool keepShores = false;  ///< New in format 3.
        bool operator==(const Mesas&) const = default;
    } mesas;

    struct Cliffs {
        LayerSettings layer{{.octaves = 2, .wavelength = 34}};
        float amplitude = 20;
        bool operator==(const Cliffs&) const = default;
    } cliffs;

    struct Islands {
        LayerSettings layer{{.octaves = 5, .wavelength = 560}};
        float thickness = 0;
        float threshold = 0.14F;
        float altitude = 420;
        float spread = 300;
        bool operator==(const Islands&) const = default;
    } islands;

    struct Caves {
        LayerSettings layer{{.octaves = 2, .wavelength = 170}};
        float depth = 90;
        float openings = 0.12F;
        bool operator==(const Caves&) const = default;
    } caves;

    struct Tunnels {
        LayerSettings layer{{.octaves = 2, .wavelength = 80, .persistence = 0.35F}};
        float radius = 4;
        bool operator==(const Tunnels&) const = default;
    } tunnels;

    struct Caverns {
        LayerSettings layer{{.octaves = 3, .wavelength = 90, .persistence = 0.42F}};
        float threshold = 0.27F;
        bool operator==(const Caverns&) const = default;
    } caverns;

    struct Rock {
        int strata = 7;
        float ores = 0.3F;
        bool holdsSand = false;  ///< New in format 3.
        bool operator==(const Rock&) const = default;
    } rock;

    struct Trees {
        LayerSettings layer{{.octaves = 3, .wavelength = 23}};
        float density = 1;
        bool operator==(const Trees&) const = default;
    } trees;

    struct Villages {
        int spacing = 900;
        float chance = 0.7F;
        bool operator==(const Villages&) const = default;
    } villages;

    /// New in format 2.
    struct Drainage {
        bool enabled = false;
        float uplift = 1;
        float rain = 1;
        float valleys = 1;
        float gorges = 0.3F;
        float lakes = 0.3F;
        float falls = 0.3F;
        float rounding = 0.5F;
        float cascades = 0;  ///< New in format 3.
        bool operator==(const Drainage&) const = default;
    } drainage;

    /// New in format 2.
    struct Forest {
        LayerSettings layer{{.octaves = 4, .wavelength = 900, .persistence = 0.6F}};
        bool enabled = false;
        float cover = 0.55F;
        float giants = 0.5F;
        float conifers = 0.5F;
        bool operator==(const Forest&) const = default;
    } forest;

    /// New in format 3.
    struct Coasts {
        LayerSettings layer{{.octaves = 9, .wavelength = 4200, .persistence = 0.54F, .warp = 500}};
        bool enabled = false;
        float amplitude = 3000;
        bool operator==(const Coasts&) const = default;
    } coasts;

    /// New in format 3.
    struct Sketch {
        bool openSea = false;
        float fray = 1;
        std::shared_ptr<const Drawing> drawing{};  ///< Null if nothing is drawn.
        bool operator==(const Sketch& other) const;
    } sketch;

    /// New in format 3.
    struct Solid {
        LayerSettings layer{{.octaves = 3, .wavelength = 70}};
        float amplitude = 0;
        bool operator==(const Solid&) const = default;
    } solid;

    /// New in format 3.
    struct Crags {
        LayerSettings layer{{.basis = Basis::CellularValue,
                             .octaves = 2,
                             .wavelength = 110,
                             .lacunarity = 2.8F,
                             .persistence = 0.6F,
                             .warp = 25}};
        bool enabled = false;
        float amplitude = 44;
        float ledges = 52;
        float boulders = 0.4F;
        float seaCliffs = 48;
        bool operator==(const Crags&) const = default;
    } crags;

    /// Settlements, roads and fields are new in format 3.
    struct Settlements {
        bool enabled = false;
        int spacing = 1400;
        float chance = 0.9F;
        float towns = 0.22F;
        bool oldJetties = false;  ///< New in format 4.
        bool operator==(const Settlements&) const = default;
    } settlements{};

    struct Roads {
        float width = 6;
        float gradient = 0.22F;
        float loops = 0.4F;
        bool operator==(const Roads&) const = default;
    } roads{};

    struct Fields {
        float reach = 1;
        float size = 72;
        float hedges = 0.7F;
        bool operator==(const Fields&) const = default;
    } fields{};

    /// New in format 3. `formulas.height` is the key "height.formula", in the language of docs/formulas.md. An empty
    /// one changes nothing.
    struct Formulas {
        std::string height, continents, coasts, ranges, hills, detail, rivers, temperature, moisture, cliffs, solid,
            islands, caves, tunnels, caverns, trees, forest, surface, crags;
        bool operator==(const Formulas&) const = default;
    } formulas{};

    /// Internal: lists of records, by their keys in a world file. An empty list has no entry, and the strokes are in
    /// `sketch.drawing`.
    struct Lists {
        std::map<std::string, std::shared_ptr<const Records>, std::less<>> byKey;
        bool operator==(const Lists& other) const;
    } lists{};

    bool operator==(const WorldSettings&) const = default;
};

/// Sets a parameter, or the seed, by its world-file key from text. Throws InputError, and changes nothing, if the key
/// is unknown or the value is not allowed.
void setParameter(WorldSettings& settings, std::string_view key, std::string_view value);

/// Turns a text into a seed. A 64-bit integer, signed or unsigned, is the seed itself, and a word is hashed:
/// docs/world-files.md has the rule. Throws InputError if the text is empty, is not UTF-8, or is any other kind of
/// number.
[[nodiscard]] std::uint64_t parseSeed(std::string_view text);

}  // namespace yonder
