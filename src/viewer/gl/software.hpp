#pragma once

#include <string_view>

namespace yonder::gl {

/// Whether the renderer of this name runs on the processor, as llvmpipe does, and not on a GPU.
bool isSoftwareRenderer(std::string_view rendererName);

}  // namespace yonder::gl
