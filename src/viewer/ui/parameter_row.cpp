#include "viewer/ui/parameter_row.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "viewer/ui/widgets.hpp"

namespace yonder::ui {
namespace {

std::string titleOf(const Parameter& parameter) {
    std::string title(parameter.name());
    std::replace(title.begin(), title.end(), '_', ' ');
    title[0] = static_cast<char>(title[0] - 'a' + 'A');
    return title;
}

void valueField(WorldSettings& settings, const Parameter& parameter, Notice& notice) {
    if (const auto typed = textField("##value", formatParameter(settings, parameter))) {
        notice.attempt([&] { assignParameter(settings, parameter, *typed); });
    }
}

}  // namespace

void parameterRow(WorldSettings& settings, const Parameter& parameter, Notice& notice) {
    const std::string help = fmt::format("{}\n\n{}: {}", parameter.help, parameter.key, describeRange(parameter));
    ImGui::PushID(parameter.key.c_str());
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_enum_v<Value>) {
                choose(titleOf(parameter), choicesOf(value), *value, help);
            } else if constexpr (std::is_same_v<Value, bool>) {
                ImGui::Checkbox(titleOf(parameter).c_str(), value);
                tooltip(help);
            } else if constexpr (std::is_same_v<Value, Curve>) {
                label(titleOf(parameter), help);
                valueField(settings, parameter, notice);
                curveEditor(*value);
            } else {
                label(titleOf(parameter), help, 4.4F);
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
