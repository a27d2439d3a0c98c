#include <fmt/format.h>

#include "viewer/ui/panels.hpp"
#include "viewer/ui/topics.hpp"
#include "viewer/ui/widgets/parameter_row.hpp"
#include "yonder/base/text.hpp"
#include "yonder/look/noise_pictures.hpp"

namespace yonder {
namespace {

constexpr ImGuiTreeNodeFlags kBranch = ImGuiTreeNodeFlags_SpanAvailWidth | ImGuiTreeNodeFlags_NoTreePushOnOpen;

bool isChanged(Explorer& explorer, const ParameterGroup& group) {
    return std::any_of(group.parameters.begin(), group.parameters.end(), [&](const Parameter& parameter) {
        return ui::differs(explorer.settings(), explorer.editor.saved().settings, parameter);
    });
}

}  // namespace

void LayersPanel::drawPreview(Explorer& explorer, const ParameterGroup& group) {
    constexpr int kPreviewSide = 96;
    const LayerSettings& layer = group.layer(explorer.settings());
    const auto step = static_cast<std::int64_t>(std::max(layer.noise.wavelength * 4 / kPreviewSide, 1.0F));
    const BlockPos eye = explorer.scene.view.pose.block;
    const ColumnPos corner{(floorDiv(eye.x, step) - kPreviewSide / 2) * step,
                           (floorDiv(eye.z, step) - kPreviewSide / 2) * step};
    Preview& preview = previews_[group.name];
    if (preview.inputs.changed({explorer.settings(), corner})) {
        preview.picture.set(
            paintLayer(explorer.settings(), group, {{corner.x, corner.z}, {kPreviewSide, kPreviewSide}, step}), true);
    }
    preview.picture.draw({em(5.6F), em(5.6F)});
    ui::tooltip(fmt::format("This layer's noise, {} blocks across, around the camera.", step * kPreviewSide));
    ImGui::SameLine();
}

void LayersPanel::drawRow(Explorer& explorer, const Parameter& parameter) const {
    const WorldSettings& original = explorer.editor.saved().settings;
    if (!parameter.isFormula()) return ui::parameterRow(explorer.settings(), parameter, explorer.notice, &original);
    if (ui::differs(explorer.settings(), original, parameter)) ui::markChanged();
    ui::label("Formula", parameter.help);
    const bool isEmpty = formatParameter(explorer.settings(), parameter).empty();
    if (ImGui::Button(fmt::format("{}##{}", isEmpty ? "Write one" : "Edit", parameter.key).c_str(), {-FLT_MIN, 0}))
        formulas_.edit(parameter.group());
}

void LayersPanel::drawGroup(Explorer& explorer, const ParameterGroup& group) {
    WorldSettings& settings = explorer.settings();
    const WorldSettings& original = explorer.editor.saved().settings;
    const auto applies = [&](const Parameter& parameter) { return parameter.appliesTo(settings); };
    if (std::none_of(group.parameters.begin(), group.parameters.end(), applies)) return;
    if (isChanged(explorer, group)) ui::markChanged();
    if (!ImGui::TreeNodeEx(ui::titleOf(group.name).c_str(), kBranch)) return ui::tooltip(group.help);
    if (group.layer != nullptr && applies(group.parameters.back())) drawPreview(explorer, group);
    ImGui::BeginGroup();
    ui::note(group.help);
    if (ImGui::Button(fmt::format("Reset##{}", group.name).c_str())) {
        explorer.notice.attempt([&] {
            // Work on a copy: the old formula may clash with ones that were written since.
            WorldSettings reset = settings;
            for (const Parameter& parameter : group.parameters)
                setParameter(reset, parameter.key, formatParameter(original, parameter));
            settings = reset;
        });
    }
    ImGui::EndGroup();
    for (const Parameter& parameter : group.parameters) {
        if (applies(parameter)) drawRow(explorer, parameter);
    }
    ImGui::Separator();
}

void LayersPanel::drawTopics(Explorer& explorer) {
    ImGui::PushID("favourites");
    for (const Favourite& favourite : favouritesOf(explorer.settings())) {
        ui::parameterRow(explorer.settings(), findParameter(favourite.key), explorer.notice,
                         &explorer.editor.saved().settings, favourite.title);
    }
    ImGui::PopID();
    ImGui::Separator();
    for (const Topic& topic : topics()) {
        if (std::any_of(topic.groups.begin(), topic.groups.end(),
                        [&](std::string_view name) { return isChanged(explorer, groupNamed(name)); }))
            ui::markChanged();
        if (!ImGui::TreeNodeEx(topic.title, kBranch)) continue;
        ImGui::Indent(em(0.7F));
        for (const std::string_view name : topic.groups) drawGroup(explorer, groupNamed(name));
        ImGui::Unindent(em(0.7F));
    }
}

void LayersPanel::drawSearchResults(Explorer& explorer) const {
    const WorldSettings& original = explorer.editor.saved().settings;
    std::string_view heading;
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            if (!parameter.appliesTo(explorer.settings()) || !matches(parameter, query_)) continue;
            // A row must not vanish while it is being dragged past its old value.
            if (onlyChanged_ && !ui::differs(listed_, original, parameter)) continue;
            if (std::exchange(heading, group.name) != group.name) ui::text(ui::titleOf(group.name), kAccent);
            drawRow(explorer, parameter);
        }
    }
    if (heading.empty())
        ui::note(trim(query_).empty() ? "Nothing has been changed." : "Nothing in this world matches.");
}

void LayersPanel::draw(Explorer& explorer) {
    WorldEditor& editor = explorer.editor;
    if (ui::rowButton("Undo", 0, 3, editor.canUndo())) editor.undo(explorer.scene.view.pose);
    if (ui::rowButton("Redo", 1, 3, editor.canRedo())) editor.redo(explorer.scene.view.pose);
    if (ui::rowButton("Reset all", 2, 3)) {
        explorer.settings() = editor.saved().settings;
        explorer.formulas.revertAll();
    }
    ui::tooltip("Back to the preset or file, as it was opened or last saved.");

    ImGui::SetNextItemWidth(-em(6.4F));
    ui::input("##search", query_, 0, "Search: snow, cave, width...");
    ImGui::SameLine();
    ImGui::Checkbox("Changed", &onlyChanged_);
    ui::tooltip("Shows only what differs from the preset or file. A bar in the margin marks those.");
    if (!ImGui::IsAnyItemActive()) listed_ = explorer.settings();
    trim(query_).empty() && !onlyChanged_ ? drawTopics(explorer) : drawSearchResults(explorer);
}

}  // namespace yonder
