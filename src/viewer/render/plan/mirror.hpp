#pragma once

#include <optional>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// The level of the water that takes up most of the picture, among the stacks that `findUnhidden` has left. The
/// reflection is drawn for that level, and water at nearly the same level uses it too. Returns nothing if too little
/// water is in sight to show a reflection.
std::optional<int> chooseMirror(std::span<const DrawnStack> stacks, const StreamView& camera);

}  // namespace yonder
