#include "viewer/gl/software.hpp"

#include <algorithm>
#include <array>

#include "yonder/base/text.hpp"

namespace yonder::gl {

bool isSoftwareRenderer(std::string_view rendererName) {
    constexpr std::array kNames{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    const std::string name = lowerCase(rendererName);
    return std::any_of(kNames.begin(), kNames.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

}  // namespace yonder::gl
