#include "support/folder.hpp"

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

#include "yonder/base/unicode.hpp"

namespace yonder {

Folder::Folder() {
    do {
        path_ = std::filesystem::temp_directory_path() / ("yonder-test-" + std::to_string(std::random_device()()));
    } while (!std::filesystem::create_directory(path_));
}

Folder::~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::vector<std::string> Folder::names() const {
    std::vector<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(path_))
        found.push_back(textOfPath(entry.path().filename()));
    std::sort(found.begin(), found.end());
    return found;
}

std::string readFile(const std::filesystem::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

}  // namespace yonder
