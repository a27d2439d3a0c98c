#pragma once

#include <optional>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// The level of the water that takes most of the picture, judged from stacks that `findUnhidden` has left. That one
/// gets a true reflection, which water at nearly its level borrows. Nothing if too little is in sight to show one.
std::optional<int> chooseMirror(std::span<const DrawnStack> stacks, const StreamView& camera);

}  // namespace yonder
