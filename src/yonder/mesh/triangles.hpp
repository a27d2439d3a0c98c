#pragma once

#include "yonder/mesh/mesh.hpp"

// A quad as triangles with a normal, which is how other programs want it.
namespace yonder {

/// A quad's two triangles, as indices into Quad::corners.
inline constexpr std::array<std::uint32_t, 6> kTriangleCorners{0, 1, 2, 0, 2, 3};

constexpr std::array<float, 3> normalOf(Quad quad) {
    std::array<float, 3> normal{};
    normal[quad.normalAxis()] = static_cast<int>(quad.face()) % 2 == 1 ? 1 : -1;
    return normal;
}

}  // namespace yonder
