#pragma once

#include <filesystem>

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/ui/panels.hpp"

namespace yonder {

/// Lets the tests that drive the real window see inside it: if YONDER_TEST_STATUS names a file, it holds the viewer's
/// state as JSON. This is not public interface.
class StatusFile {
public:
    StatusFile();
    /// Call it after each frame. `idle` is whether nothing more will change without input.
    void write(Explorer& explorer, const Input& input, const Panels& panels, bool idle);

private:
    std::filesystem::path path_;
    std::size_t frames_ = 0;
    /// Input::marks() in each of the last frames, the oldest first. The oldest is written, since widgets take that long
    /// to react.
    std::array<int, 3> marks_{};
};

}  // namespace yonder
