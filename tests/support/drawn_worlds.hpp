#pragma once

#include "support/drained_worlds.hpp"
#include "support/random_drawings.hpp"
#include "yonder/io/sketch_text.hpp"

namespace yonder {

/// `strokes` are in the short form.
inline WorldSettings drawnOn(WorldSettings settings, std::string_view strokes, bool openSea = false) {
    settings.sketch.openSea = openSea;
    setDrawing(settings, {std::nullopt, parseStrokes(strokes)});
    return settings;
}

struct Scribbled {
    WorldSettings settings;
    ColumnPos middle;
    int across;

    [[nodiscard]] ColumnPos somewhere(NoiseRng& rng) const {
        const int x = rng.between(-across / 2, across / 2), z = rng.between(-across / 2, across / 2);
        return {middle.x + x, middle.z + z};
    }
};

/// Random strokes on a random drained world: on the open sea, on true coasts, or on a released preset.
inline Scribbled scribbledWorld(NoiseRng& rng) {
    constexpr std::array kPresets{"homelands", "isles", "highlands", "fjords", "badlands"};
    const char* preset = kPresets[rng() % kPresets.size()];
    Scribbled world{presetWithSeed(preset, rng()), {}, 0};
    world.middle = kPlaces[rng() % kPlaces.size()];
    world.across = rng.between(2000, 14'000);
    world.settings.sketch.openSea = rng() % 3 == 0;
    Drawing drawing;
    if (rng() % 2 == 0) drawing.strokes = randomIsland(rng, world.middle, world.across);
    for (Stroke& stroke : randomScribble(rng, world.middle, world.across, rng.between(4, 30)))
        drawing.strokes.push_back(std::move(stroke));
    setDrawing(world.settings, drawing);
    return world;
}

}  // namespace yonder
