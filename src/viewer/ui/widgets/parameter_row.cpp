#include "viewer/ui/widgets/parameter_row.hpp"

#include <fmt/format.h>

#include "viewer/ui/widgets/widgets.hpp"

namespace yonder::ui {
namespace {

void valueField(WorldSettings& settings, const Parameter& parameter, Notice& notice) {
    if (const auto typed = textField("##value", formatParameter(settings, parameter))) {
        notice.accept([&] { assignParameter(settings, parameter, *typed); });
    }
}

}  // namespace

bool differs(const WorldSettings& a, const WorldSettings& b, const Parameter& parameter) {
    // The cast is safe, because `field` only takes an address. Comparing texts would be too slow, as this runs for
    // every parameter in every frame.
    const Field first = parameter.field(const_cast<WorldSettings&>(a)),
                second = parameter.field(const_cast<WorldSettings&>(b));
    return std::visit([&]<class Value>(Value* value) { return *value != *std::get<Value*>(second); }, first);
}

void markChanged() {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    // The bar goes in the margin. A child window has no margin, so the bar may lie outside its clip rectangle.
    const float left = std::min(ImGui::GetWindowPos().x + em(0.2F), corner.x - em(0.4F));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.PushClipRect({left, list.GetClipRectMin().y}, list.GetClipRectMax());
    list.AddRectFilled({left, corner.y + em(0.2F)}, {left + em(0.2F), corner.y + em(1.25F)}, kAccent, em(0.1F));
    list.PopClipRect();
}

void parameterRow(WorldSettings& settings, const Parameter& parameter, Notice& notice, const WorldSettings* original,
                  std::string_view plainName) {
    const std::string title = plainName.empty() ? titleOf(parameter.name()) : std::string(plainName);
    std::string help = fmt::format("{}\n\n{}: {}", parameter.help, parameter.key, describeRange(parameter));
    if (original != nullptr && differs(settings, *original, parameter)) {
        help += fmt::format("\nIt was {}.", formatParameter(*original, parameter));
        markChanged();
    }
    ImGui::PushID(parameter.key.c_str());
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_enum_v<Value>) {
                choose(title, choicesOf(value), *value, help);
            } else if constexpr (std::is_same_v<Value, bool>) {
                ImGui::Checkbox(title.c_str(), value);
                tooltip(help);
            } else if constexpr (std::is_same_v<Value, std::string>) {
                // A formula has a window of its own.
            } else if constexpr (std::is_same_v<Value, Curve>) {
                label(title, help);
                valueField(settings, parameter, notice);
                curveEditor(*value);
            } else {
                label(title, help, kTrailingWidth);
                double wide = *value;
                if (slider(wide, {parameter.min, parameter.max, std::is_integral_v<Value>}))
                    *value = static_cast<Value>(wide);
                tooltip(help);
                ImGui::SameLine();
                ImGui::SetNextItemWidth(-FLT_MIN);
                valueField(settings, parameter, notice);
            }
        },
        parameter.field(settings));
    ImGui::PopID();
}

}  // namespace yonder::ui
