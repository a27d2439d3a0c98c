#pragma once

#include <memory>
#include <string>

struct GLFWwindow;

namespace yonder {

/// A window with a current OpenGL 3.3 core context. There can be only one at a time.
class Window {
public:
    /// Throws EnvironmentError if there is no display, or its OpenGL is too old.
    Window(int width, int height, bool visible);

    [[nodiscard]] GLFWwindow* handle() const { return window_.get(); }

    /// What the driver calls itself, such as "llvmpipe (LLVM 15.0.6, 256 bits)".
    [[nodiscard]] const std::string& rendererName() const { return rendererName_; }

    /// Whether OpenGL runs on the processor.
    [[nodiscard]] bool isSoftware() const;

    /// The least time to leave between frames, in seconds.
    [[nodiscard]] double shortestFrame() const;

    void toggleFullScreen();

private:
    struct Library {
        Library();
        ~Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
    };

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
    std::string rendererName_;
    struct {
        int x, y, width, height;
    } windowed_{};
};

}  // namespace yonder
