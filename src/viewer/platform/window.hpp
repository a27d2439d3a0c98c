#pragma once

#include <memory>
#include <string>

#include "viewer/gl/software.hpp"

namespace yonder {

class Input;

/// A key going down or up, in GLFW's numbers.
struct KeyEvent {
    int key = 0;  ///< It names a place on the keyboard, and not a letter.
    int scancode = 0;
    bool pressed = false;
    int mods = 0;
};

/// A window, or a page's canvas, with a current context. There can be only one at a time. The build takes
/// window_desktop.cpp or window_web.cpp.
class Window {
public:
    /// Throws EnvironmentError if there is no display, or its OpenGL is too old.
    Window(int width, int height, bool visible);
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// What the driver calls itself, such as "llvmpipe (LLVM 15.0.6, 256 bits)".
    [[nodiscard]] const std::string& rendererName() const { return rendererName_; }

    /// Whether OpenGL runs on the processor.
    [[nodiscard]] bool isSoftware() const { return gl::isSoftwareRenderer(rendererName_); }

    struct State {
        int width, height;    ///< In pixels.
        float scale;          ///< The screen's content scale, such as 2 on a high-density screen.
        float pixelsPerUnit;  ///< Pixels for each unit of the cursor's coordinates.
        bool hidden, focused;
    };
    [[nodiscard]] State state() const;

    /// How long the display shows a frame, in seconds.
    [[nodiscard]] double displayFrame() const;

    /// The least time to leave between frames, in seconds.
    [[nodiscard]] double shortestFrame() const;

    void present();
    void setTitle(const std::string& title);
    void toggleFullScreen();
    void close();

    /// Hides the cursor and keeps it in the window, or lets it go.
    void capture(bool captured);

    /// Sends events to `input` until `disconnect`. ImGui, whose context must exist, also gets every mouse event, but
    /// only the keyboard events that are given to `forwardToImGui`.
    void connect(Input& input);
    void disconnect();
    void forwardToImGui(const KeyEvent& event);
    void forwardToImGui(unsigned character);
    /// Tells ImGui the window's size and the time, before it starts a frame.
    void startPanelFrame();

    /// What the user's layout prints on a key, in lower case. Empty if it is not known.
    static std::string keyName(int key);

private:
    struct Native;

    std::unique_ptr<Native> native_;
    std::string rendererName_;
};

}  // namespace yonder
