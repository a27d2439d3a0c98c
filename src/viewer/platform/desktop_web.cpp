#include <GLFW/glfw3.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/page.hpp"

namespace yonder::desktop {

Manners manners() {
    return pageFact(PageIsOnApple) != 0 ? Manners{GLFW_MOD_SUPER, "Cmd", true, true}
                                        : Manners{GLFW_MOD_CONTROL, "Ctrl", true, true};
}

// These are in memory, and a file stays only until it is handed over.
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
