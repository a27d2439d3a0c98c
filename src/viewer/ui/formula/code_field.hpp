#pragma once

#include <optional>
#include <string>

#include "viewer/ui/widgets/theme.hpp"
#include "yonder/formula/tokens.hpp"

namespace yonder {

/// A field for a formula's lines, which colours them and underlines a mistake.
class CodeField {
public:
    /// Returns the text if the user has changed it. While they type, ImGui reads only a copy of its own, so a text that
    /// came from elsewhere needs another `edition`.
    std::optional<std::string> draw(const std::string& text, int edition, std::optional<formula::Extent> mistake,
                                    std::string_view hint, float height);

    /// Takes the keyboard when it is next drawn, if it is then empty. Otherwise what is typed would be shortcuts.
    void invite() { isInvited_ = true; }

private:
    static int onEdit(ImGuiInputTextCallbackData* edit);
    void followCursor(ImVec2 at);

    std::string typed_;
    std::size_t cursor_ = 0, followed_ = 0;
    bool isInvited_ = false;
};

}  // namespace yonder
