#include "yonder/io/merge.hpp"

#include <algorithm>

#include "yonder/io/pose_records.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// If both sides have only added to the end of a list, returns it with their additions and then mine. Otherwise
/// returns null.
std::unique_ptr<Records> joinAdditions(const RecordList& list, RecordSpan base, RecordSpan mine, RecordSpan theirs) {
    const auto addsToBase = [&](RecordSpan records) {
        return records.size() > base.size() && records.startsWith(base);
    };
    if (mine == theirs || !addsToBase(mine) || !addsToBase(theirs)) return nullptr;
    list.checkCount(theirs.size() + mine.size() - base.size());
    std::unique_ptr<Records> joined = list.makeRecords();
    joined->append(theirs, 0);
    joined->append(mine, base.size());
    return joined;
}

}  // namespace

Merged mergeWorlds(const WorldFile& base, const WorldFile& mine, const WorldFile& theirs,
                   std::span<const std::string> held) {
    Merged merged{mine, {}};
    // Whether to take their version of the part that `partOf` picks out. It notes a conflict if both sides changed
    // that.
    const auto takes = [&](std::string_view key, const auto& partOf) {
        if (partOf(theirs) == partOf(base) || partOf(theirs) == partOf(mine)) return false;
        if (partOf(mine) == partOf(base) && std::find(held.begin(), held.end(), key) == held.end()) return true;
        merged.conflicts.emplace_back(key);
        return false;
    };
    // Returns the merged records of a list, or null if mine stay.
    const auto mergeList = [&](const RecordList& list, const auto& recordsIn) {
        std::unique_ptr<Records> records = joinAdditions(list, recordsIn(base), recordsIn(mine), recordsIn(theirs));
        if (!records && takes(list.key, recordsIn)) {
            records = list.makeRecords();
            records->append(recordsIn(theirs), 0);
        }
        return records;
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
    for (const RecordList& list : recordLists()) {
        if (auto records = mergeList(list, [&](const WorldFile& one) { return list.in(one.settings); }))
            list.store(world.settings, std::move(records));
    }
    if (takes(kPictureKey, [](const WorldFile& one) { return drawingOf(one.settings).picture; }))
        setDrawing(world.settings, {drawingOf(theirs.settings).picture, drawingOf(world.settings).strokes});
    if (const auto records = mergeList(bookmarkList(), bookmarksOf)) world.bookmarks = takeRecords<Bookmark>(*records);
    world.comments = theirs.comments;  // The viewer never edits comments.
    return merged;
}

}  // namespace yonder
