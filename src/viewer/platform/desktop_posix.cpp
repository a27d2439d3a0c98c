// Linux and macOS.

#include <GLFW/glfw3.h>

#include "viewer/platform/desktop.hpp"
#include "yonder/base/system.hpp"

namespace yonder::desktop {
namespace {

#ifdef __APPLE__
constexpr bool kIsMac = true;
#else
constexpr bool kIsMac = false;
#endif

std::filesystem::path folderFrom(const char* variable, const std::filesystem::path& otherwise) {
    std::filesystem::path named = os::environment(variable).value_or("");
    return named.is_absolute() ? named : otherwise;
}

}  // namespace

PlatformTraits platformTraits() {
    return kIsMac ? PlatformTraits{GLFW_MOD_SUPER, "Cmd", true} : PlatformTraits{GLFW_MOD_CONTROL, "Ctrl", true};
}

Folders folders() {
    const std::filesystem::path home = folderFrom("HOME", "/tmp");
    return {home, home / "Pictures",
            kIsMac ? home / "Library" / "Application Support" / "Yonder"
                   : folderFrom("XDG_STATE_HOME", home / ".local" / "state") / "yonder"};
}

// Here a program is never given a console of its own, and standard error goes to a terminal or to the system's log.
void prepare() {}
void showFailure(std::string_view) {}

}  // namespace yonder::desktop
