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

/// A key that runs an action. Plain keys go by their position on the keyboard, to stay clear of WASD on any layout.
/// Keys with Ctrl, or Cmd on a Mac, go by their letter.
struct Shortcut {
    int key;
    bool control;
    const char* help;
    void (*run)(const Controls&);
    int letter = 0;  ///< A second key, for browsers and laptops that keep the function keys for themselves.

    [[nodiscard]] bool isReservedByBrowser() const;
    /// Returns the keys as the help shows them. It is empty if the shortcut has no key on this platform.
    [[nodiscard]] std::string label() const;
};

std::span<const Shortcut> shortcuts();
std::string labelOfHelp();
void runShortcut(const Keystroke& stroke, const Controls& controls);

}  // namespace yonder
