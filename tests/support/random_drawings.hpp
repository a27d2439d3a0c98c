#pragma once

#include "yonder/noise/rng.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {

/// An island as someone might draw it, about `across` blocks wide: plains, a bay, hills, mountains, and last a river
/// from inland to the sea.
std::vector<Stroke> randomIsland(NoiseRng& rng, ColumnPos middle, int across);

/// Strokes of any brush and size, with no regard for each other.
std::vector<Stroke> randomScribble(NoiseRng& rng, ColumnPos middle, int across, int count);

/// What strokes on the open sea say of a place, read with no help from the generator: -1 at sea, and otherwise how
/// high the last brush there is, up to 1. A stroke rises from its edge to its middle, or else all at once.
double drawnLevel(const std::vector<Stroke>& strokes, ColumnPos place, bool isFlatTopped = false);

/// Grey heights of an island in a black sea: lobes of land, with peaks on them.
Greys randomIslandPicture(NoiseRng& rng, int side);

/// It has no packed form, so it cannot be saved.
inline std::shared_ptr<const Picture> unsavedPicture(Greys greys) {
    return std::make_shared<const Picture>(std::move(greys), "");
}

}  // namespace yonder
