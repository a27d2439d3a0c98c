#pragma once

#include <array>
#include <string_view>

// The names that files, flags and formulas use for the values of noise.hpp's enums, in the same order.
namespace yonder {

inline constexpr std::array<std::string_view, 7> kBasisNames{"white",    "value",         "perlin",        "simplex",
                                                             "cellular", "cellular_edge", "cellular_value"};
inline constexpr std::array<std::string_view, 4> kFractalNames{"fbm", "billow", "ridged", "eroded"};
inline constexpr std::array<std::string_view, 2> kInterpolationNames{"linear", "quintic"};

}  // namespace yonder
