#pragma once

#include "viewer/platform/window.hpp"
#include "viewer/ui/panels.hpp"

namespace yonder {

/// Dear ImGui, and all the panels that are drawn with it.
class Interface {
public:
    Interface(Window& window, Input& input, Explorer& explorer);
    ~Interface();
    Interface(const Interface&) = delete;
    Interface& operator=(const Interface&) = delete;

    void startFrame();
    /// Runs the widgets, which act on the explorer.
    void layOut(bool cursorCaptured);
    /// Draws the panels over whatever is already in the window.
    void draw();

    [[nodiscard]] Panels& panels() { return panels_; }
    [[nodiscard]] bool isAnimating() const {
        return !panels_.hidden &&
               (panels_.map.isAnimating() || panels_.seeds.isAnimating() || panels_.lab.isAnimating());
    }

private:
    void followScreenScale();

    Window& window_;
    Explorer& explorer_;
    Panels panels_;
    float scale_ = 0;
};

}  // namespace yonder
