// ImGui's text field can only draw one colour. So its letters are made invisible, and it is made large enough never to
// scroll. The coloured text is drawn at the same place, in a child window that scrolls both.
#include "viewer/ui/formula/code_field.hpp"

#include <algorithm>
#include <utility>

#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {
namespace {

using formula::Token;

ImU32 colourOfToken(const Token& token, bool isCalled) {
    switch (token.kind) {
        case Token::Kind::Comment: return IM_COL32(132, 148, 166, 255);
        case Token::Kind::Number: return kAccent;
        case Token::Kind::Text: return kGood;
        case Token::Kind::Keyword: return IM_COL32(206, 150, 240, 255);
        default: return token.kind == Token::Kind::Word && isCalled ? kBlue : ImGui::GetColorU32(ImGuiCol_Text);
    }
}

/// Returns where a byte of the text is drawn, relative to the text's top left corner.
ImVec2 positionOfByte(std::string_view text, std::size_t byte) {
    const std::string_view before = text.substr(0, byte), line = before.substr(before.rfind('\n') + 1);
    const float width = ImGui::GetFont()->CalcTextSizeA(em(1), FLT_MAX, 0, line.data(), line.data() + line.size()).x;
    return {width, em(static_cast<float>(std::count(before.begin(), before.end(), '\n')))};
}

void drawCode(std::string_view text, std::optional<formula::Extent> mistake, ImVec2 corner) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto screenOf = [&](std::size_t byte) {
        const ImVec2 place = positionOfByte(text, byte);
        return ImVec2(corner.x + place.x, corner.y + place.y);
    };
    if (mistake && mistake->first < mistake->end && mistake->end <= text.size()) {
        const ImVec2 from = screenOf(mistake->first);
        const float to =
            std::max(screenOf(std::min(mistake->end, text.find('\n', mistake->first))).x, from.x + em(0.4F));
        list.AddRectFilled(from, {to, from.y + em(1)}, IM_COL32(255, 90, 80, 70));
        list.AddRectFilled({from.x, from.y + em(0.92F)}, {to, from.y + em(1.04F)}, kBad);
    }
    const std::vector<Token> tokens = formula::tokensOf(text);
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const std::string_view word = tokens[i].extent.in(text);
        list.AddText(screenOf(tokens[i].extent.first), colourOfToken(tokens[i], tokens[i + 1].extent.in(text) == "("),
                     word.data(), word.data() + word.size());
    }
}

}  // namespace

int CodeField::onEdit(ImGuiInputTextCallbackData* edit) {
    CodeField& field = *static_cast<CodeField*>(edit->UserData);
    if (edit->EventFlag == ImGuiInputTextFlags_CallbackResize) {
        field.typed_.resize(edit->BufTextLen);
        edit->Buf = field.typed_.data();
    } else {
        field.cursor_ = edit->CursorPos;
    }
    return 0;
}

void CodeField::followCursor(ImVec2 at) {
    const ImVec2 room = ImGui::GetWindowSize();
    const auto keeping = [](float scroll, float place, float size) {
        return std::max(std::min(std::max(scroll, place + em(3) - size), place - em(1)), 0.0F);
    };
    ImGui::SetScrollX(keeping(ImGui::GetScrollX(), at.x, room.x));
    ImGui::SetScrollY(keeping(ImGui::GetScrollY(), at.y, room.y));
}

std::optional<std::string> CodeField::draw(const std::string& text, int edition, std::optional<formula::Extent> mistake,
                                           std::string_view hint, float height) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, kBackdrop);
    ImGui::BeginChild("code", {0, height}, 0, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PopStyleColor();
    const ImVec2 start = ImGui::GetCursorScreenPos(), padding = ImGui::GetStyle().FramePadding;
    const ImVec2 corner{start.x + padding.x, start.y + padding.y}, room = ImGui::GetContentRegionAvail();
    const ImVec2 size{std::max(ImGui::CalcTextSize(text.c_str()).x + em(2), room.x),
                      std::max(positionOfByte(text, text.size()).y + em(2.6F), room.y)};

    typed_ = text;
    ImGui::PushID(edition);
    for (const ImGuiCol part : {ImGuiCol_Text, ImGuiCol_FrameBg}) ImGui::PushStyleColor(part, 0);
    constexpr ImGuiInputTextFlags kFlags = ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_CallbackAlways |
                                           ImGuiInputTextFlags_NoHorizontalScroll;
    if (std::exchange(wantsFocus_, false) && text.empty()) {
        ImGui::SetWindowFocus();  // ImGui 1.90.1 only focuses a field whose window has the focus.
        ImGui::SetKeyboardFocusHere();
    }
    // ImGui's Esc restores the text that the field had when it was clicked. Here Esc only leaves the field.
    const bool changed =
        ImGui::InputTextMultiline("##text", typed_.data(), typed_.capacity() + 1, size, kFlags, onEdit, this) &&
        !ui::wasEscapePressed() && typed_ != text;
    ImGui::PopStyleColor(2);
    ImGui::PopID();

    const std::string& shown = changed ? typed_ : text;
    drawCode(shown, changed ? std::nullopt : mistake, corner);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (shown.empty()) list.AddText(corner, IM_COL32(110, 122, 138, 255), hint.data(), hint.data() + hint.size());
    if (ImGui::IsItemActive()) {
        const ImVec2 at = positionOfByte(shown, std::min(cursor_, shown.size()));
        list.AddRectFilled({corner.x + at.x, corner.y + at.y}, {corner.x + at.x + em(0.1F), corner.y + at.y + em(1)},
                           IM_COL32_WHITE);
        if (followed_ != cursor_) followCursor(at);
        followed_ = cursor_;
    }
    ImGui::EndChild();
    return changed ? std::optional(typed_) : std::nullopt;
}

}  // namespace yonder
