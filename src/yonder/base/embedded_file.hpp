#pragma once

#include <span>
#include <string_view>

namespace yonder {

/// A file compiled into the program by `yonder_embed` in cmake/targets.cmake.
struct EmbeddedFile {
    std::string_view name;
    std::string_view bytes;
};

}  // namespace yonder
