#include "viewer/platform/window.hpp"

#include <algorithm>
#include <array>

#include "yonder/base/text.hpp"

namespace yonder {

bool Window::isSoftware() const {
    constexpr std::array kNames{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    const std::string name = lowerCase(rendererName_);
    return std::any_of(kNames.begin(), kNames.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

}  // namespace yonder
