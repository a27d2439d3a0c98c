#include "yonder/io/merge.hpp"

#include <algorithm>

#include "yonder/io/sketch_text.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// If both have only added to a list, makes `merged` have both additions, and returns true.
template <class Item>
bool joinAdditions(const std::vector<Item>& base, const std::vector<Item>& theirs, std::vector<Item>& merged) {
    const auto addsToBase = [&](const std::vector<Item>& list) {
        return list.size() > base.size() && std::equal(base.begin(), base.end(), list.begin());
    };
    if (merged == theirs || !addsToBase(merged) || !addsToBase(theirs)) return false;
    merged.insert(merged.begin() + std::ssize(base), theirs.begin() + std::ssize(base), theirs.end());
    return true;
}

}  // namespace

Merged mergeWorlds(const WorldFile& base, const WorldFile& mine, const WorldFile& theirs,
                   std::span<const std::string> held) {
    Merged merged{mine, {}};
    // Whether to take theirs, of what `partOf` picks out.
    const auto takes = [&](std::string_view key, const auto& partOf) {
        if (partOf(theirs) == partOf(base) || partOf(theirs) == partOf(mine)) return false;
        if (partOf(mine) == partOf(base) && std::find(held.begin(), held.end(), key) == held.end()) return true;
        merged.conflicts.emplace_back(key);
        return false;
    };
    WorldFile& world = merged.world;
    if (takes("seed", [](const WorldFile& one) { return one.settings.seed; })) {
        world.settings.seed = theirs.settings.seed;
        world.typedSeed = theirs.typedSeed;
    }
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            const auto valueIn = [&](const WorldFile& one) { return formatParameter(one.settings, parameter); };
            if (takes(parameter.key, valueIn)) assignParameter(world.settings, parameter, valueIn(theirs));
        }
    }
    Drawing drawing = drawingOf(mine.settings);
    if (!joinAdditions(drawingOf(base.settings).strokes, drawingOf(theirs.settings).strokes, drawing.strokes) &&
        takes(kStrokesKey, [](const WorldFile& one) { return drawingOf(one.settings).strokes; }))
        drawing.strokes = drawingOf(theirs.settings).strokes;
    if (takes(kPictureKey, [](const WorldFile& one) { return drawingOf(one.settings).picture; }))
        drawing.picture = drawingOf(theirs.settings).picture;
    setDrawing(world.settings, std::move(drawing));
    if (!joinAdditions(base.bookmarks, theirs.bookmarks, world.bookmarks) &&
        takes("bookmarks", [](const WorldFile& one) { return one.bookmarks; }))
        world.bookmarks = theirs.bookmarks;
    world.comments = theirs.comments;  // Only a file's editor writes them.
    return merged;
}

}  // namespace yonder
