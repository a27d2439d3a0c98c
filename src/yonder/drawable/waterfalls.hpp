#pragma once

#include "yonder/terrain/survey.hpp"

namespace yonder {

/// Where water drops, for its spray to be drawn. A place is in blocks, from wherever its list says.
struct Waterfall {
    float x, z;  ///< The middle of its face.
    float foot, lip;
    float area;  ///< Of its face.

    [[nodiscard]] float height() const { return lip - foot; }
};

/// Adds it to the list, or to one there that is part of the same fall.
void gather(std::vector<Waterfall>& falls, const Waterfall& part);

/// From the stack's origin. Coarse stacks show none.
std::vector<Waterfall> findWaterfalls(const Survey& survey);

}  // namespace yonder
