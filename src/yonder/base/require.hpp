#pragma once

#include <fmt/format.h>

#include <type_traits>

#include "yonder/error.hpp"

namespace yonder {

/// Returns `value`, or throws InputError if it is out of range or is NaN.
template <class Number>
Number requireBetween(std::string_view name, Number value, std::type_identity_t<Number> low,
                      std::type_identity_t<Number> high) {
    if (value >= low && value <= high) return value;
    throw InputError(fmt::format("{} is {}; it must be {} to {}", name, value, low, high));
}

}  // namespace yonder
