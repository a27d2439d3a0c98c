// On a desktop, files are written where they belong, the viewer has a dialog of its own, and there is no page.

#include "viewer/platform/desktop.hpp"

namespace yonder::desktop {

void handOver(const std::filesystem::path&) {}

bool pickFile() {
    return false;
}

std::string pageAddress() {
    return "";
}

}  // namespace yonder::desktop
