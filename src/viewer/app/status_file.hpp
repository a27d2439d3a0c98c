#pragma once

#include <filesystem>

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/input.hpp"

namespace yonder {

/// Lets the tests that drive the real window see inside it: if YONDER_TEST_STATUS names a file, it holds the viewer's
/// state as JSON. This is not public interface.
class StatusFile {
public:
    StatusFile();
    void write(Explorer& explorer, const Input& input);

private:
    std::filesystem::path path_;
    std::size_t frames_ = 0;
};

}  // namespace yonder
