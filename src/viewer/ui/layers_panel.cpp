#include <fmt/format.h>

#include "viewer/ui/panels.hpp"
#include "viewer/ui/parameter_row.hpp"
#include "yonder/exports/noise_pictures.hpp"

namespace yonder {

void LayersPanel::drawPreview(Explorer& explorer, const ParameterGroup& group) {
    constexpr int kPreviewSide = 96;
    const LayerSettings& layer = group.layer(explorer.settings());
    const auto step = static_cast<std::int64_t>(std::max(layer.noise.wavelength * 4 / kPreviewSide, 1.0F));
    const BlockPos eye = explorer.scene.view.pose.block;
    const ColumnPos corner{(floorDiv(eye.x, step) - kPreviewSide / 2) * step,
                           (floorDiv(eye.z, step) - kPreviewSide / 2) * step};
    Preview& preview = previews_[group.name];
    if (preview.memo.changed({explorer.settings().seed, layer, corner})) {
        preview.picture.set(
            paintLayer(explorer.settings(), group, {{corner.x, corner.z}, {kPreviewSide, kPreviewSide}, step}), true);
    }
    preview.picture.draw({em(5.6F), em(5.6F)});
    ui::tooltip(fmt::format("This layer's noise, {} blocks across, around the camera.", step * kPreviewSide));
    ImGui::SameLine();
}

void LayersPanel::draw(Explorer& explorer) {
    WorldEditor& editor = explorer.editor;
    if (ui::rowButton("Undo", 0, 3, editor.canUndo())) editor.undo(explorer.scene.view.pose);
    if (ui::rowButton("Redo", 1, 3, editor.canRedo())) editor.redo(explorer.scene.view.pose);
    if (ui::rowButton("Reset all", 2, 3)) explorer.settings() = editor.saved().settings;
    ui::tooltip("Back to the preset or file, as it was opened or last saved.");

    const auto applies = [&](const Parameter& parameter) { return parameter.appliesTo(explorer.settings()); };
    for (const ParameterGroup& group : parameterGroups()) {
        if (std::none_of(group.parameters.begin(), group.parameters.end(), applies)) continue;
        if (!ImGui::TreeNodeEx(std::string(group.name).c_str(), ImGuiTreeNodeFlags_SpanAvailWidth)) {
            ui::tooltip(group.help);
            continue;
        }
        if (group.layer != nullptr && applies(group.parameters.back())) drawPreview(explorer, group);
        ImGui::BeginGroup();
        ui::note(group.help);
        if (ImGui::Button("Reset")) {
            for (const Parameter& parameter : group.parameters) {
                assignParameter(explorer.settings(), parameter, formatParameter(editor.saved().settings, parameter));
            }
        }
        ImGui::EndGroup();
        for (const Parameter& parameter : group.parameters) {
            if (applies(parameter)) ui::parameterRow(explorer.settings(), parameter, explorer.notice);
        }
        ImGui::TreePop();
        ImGui::Separator();
    }
}

}  // namespace yonder
