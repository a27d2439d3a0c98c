#pragma once

#include "yonder/mesh/mesh.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The four upright sides of a stack. Every array and bit mask of sides is in this order.
inline constexpr std::array kStackSides{Face::NegX, Face::PosX, Face::NegZ, Face::PosZ};

/// For each side of a chunk, walls that face inwards across the caves that leave it there. They are drawn only where
/// the view ends, so that a cave ends in darkness and not in the sky.
using CavePlugs = std::array<std::vector<Quad>, kStackSides.size()>;

/// `chunk` is number `y` of the surveyed stack.
CavePlugs plugCaves(const Survey& survey, std::int64_t y, const Chunk& chunk);

}  // namespace yonder
