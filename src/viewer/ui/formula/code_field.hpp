#pragma once

#include <optional>
#include <string>

#include "viewer/ui/widgets/theme.hpp"
#include "yonder/formula/tokens.hpp"

namespace yonder {

/// A text field for a formula, with syntax colouring. It underlines a mistake.
class CodeField {
public:
    /// Returns the text if the user has changed it. While they type, ImGui uses its own copy of the text, so pass a new
    /// `edition` to make it show a text that was changed elsewhere.
    std::optional<std::string> draw(const std::string& text, int edition, std::optional<formula::Extent> mistake,
                                    std::string_view hint, float height);

    /// Gives the field the keyboard focus when it is next drawn, if it is empty then. Without the focus, typed letters
    /// would run shortcuts.
    void requestFocus() { wantsFocus_ = true; }

private:
    static int onEdit(ImGuiInputTextCallbackData* edit);
    void followCursor(ImVec2 at);

    std::string typed_;
    std::size_t cursor_ = 0, followed_ = 0;
    bool wantsFocus_ = false;
};

}  // namespace yonder
