#include <GLFW/glfw3.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/page.hpp"

namespace yonder::desktop {

PlatformTraits platformTraits() {
    return pageFact(PageIsOnApple) != 0 ? PlatformTraits{GLFW_MOD_SUPER, "Cmd", true, true}
                                        : PlatformTraits{GLFW_MOD_CONTROL, "Ctrl", true, true};
}

// This folder is in memory, and a file stays in it only until it has been downloaded.
Folders folders() {
    return {"/downloads", "/downloads", "/downloads"};
}

void prepare() {
    std::filesystem::create_directories(folders().home);
    std::filesystem::current_path(folders().home);
}

void showFailure(std::string_view message) {
    pageFail(std::string(message).c_str());
}

}  // namespace yonder::desktop
