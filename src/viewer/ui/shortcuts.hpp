#pragma once

#include <span>
#include <string>

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/platform/window.hpp"

namespace yonder {

struct Panels;

/// What a shortcut may act on.
struct Controls {
    Explorer& explorer;
    Panels& panels;
    Window& window;
    Input& input;
};

/// Plain keys go by their place, to stay clear of WASD on any layout. Those with Ctrl, or Cmd on a Mac, go by their
/// letter.
struct Shortcut {
    int key;
    bool control;
    const char* help;
    void (*run)(const Controls&);
    int letter = 0;  ///< Another key for it, for a browser or a laptop that keeps the function keys.

    [[nodiscard]] bool isTheBrowsers() const;
    /// Empty if it has no key here.
    [[nodiscard]] std::string label() const;
};

std::span<const Shortcut> shortcuts();
std::string labelOfHelp();
void runShortcut(const Keystroke& stroke, const Controls& controls);

}  // namespace yonder
