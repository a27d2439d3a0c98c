#pragma once

#include <atomic>

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/window.hpp"

namespace yonder {

/// Runs the viewer until the window is closed or `interrupted` is set. However it ends, unsaved changes are kept.
void runViewer(Window& window, const ExplorerStart& start, const std::atomic<bool>& interrupted);

}  // namespace yonder
