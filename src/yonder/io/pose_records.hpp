#pragma once

#include <functional>

#include "yonder/io/world_file.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

// The fields of the camera and of the bookmarks. They change no block, so they are kept in `WorldFile` rather than in
// the settings, and `recordLists` does not have them.
namespace yonder {

/// Returns the land that a height such as "~20" is measured from. Only reading a place calls it.
using LandSource = std::function<const Landscape&()>;

RecordTypeOf<SavedCamera> cameraType(const LandSource& land = {});
RecordList bookmarkList(const LandSource& land = {});

inline RecordSpan bookmarksOf(const WorldFile& world) {
    return RecordSpan(std::span(world.bookmarks));
}

}  // namespace yonder
