#pragma once

#include "yonder/terrain/survey.hpp"

namespace yonder {

/// A place where water drops, so that spray can be drawn there. Its coordinates are in blocks. Each list of waterfalls
/// says what they are relative to.
struct Waterfall {
    float x, z;  ///< The middle of the falling sheet.
    float foot, lip;
    float area;  ///< The area of the falling sheet.

    [[nodiscard]] float height() const { return lip - foot; }
};

/// Adds `part` to the list, or merges it into an entry that is close enough to be the same waterfall.
void gather(std::vector<Waterfall>& falls, const Waterfall& part);

/// The waterfalls of a stack, relative to its origin. Coarse stacks have none.
std::vector<Waterfall> findWaterfalls(const Survey& survey);

}  // namespace yonder
