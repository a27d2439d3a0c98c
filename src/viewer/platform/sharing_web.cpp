// In a browser, files are downloaded and picked by the page.

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/page.hpp"

namespace yonder::desktop {

void handOver(const std::filesystem::path& file) {
    pageDownload(file.c_str());
}

bool pickFile() {
    pagePickFile();
    return true;
}

std::string pageAddress() {
    return takePageText(pageAddressText());
}

}  // namespace yonder::desktop
