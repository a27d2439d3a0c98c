#include "viewer/ui/panels.hpp"

namespace yonder {

void drawViewPanel(Explorer& explorer) {
    Scene& scene = explorer.scene;
    Notice& notice = explorer.notice;
    ImGui::PushID("view");
    ui::number("Time of day", scene.hour, {0, 24}, notice, "The sun rises at 6 and sets at 18.");
    bool automatic = explorer.autoQuality.has_value();
    if (ImGui::Checkbox("Automatic quality", &automatic))
        explorer.autoQuality = automatic ? std::optional(AutoQuality(scene.quality)) : std::nullopt;
    ui::tooltip("Holds the display's rate. Choosing a quality or a detail turns it off.");
    if (ui::choose("Quality", kQualityNames, scene.quality,
                   "Medium adds shadows, shafts and bloom, high adds reflections, and ultra has more of all. It also "
                   "sets the detail.")) {
        scene.view.detail = profileOf(scene.quality).detail;
        explorer.autoQuality.reset();
    }
    if (ui::number("Detail", scene.view.detail, {kMinDetail, kMaxDetail}, notice,
                   "How many pixels wide a coarse voxel may look. Lower is finer."))
        explorer.autoQuality.reset();
    ui::number("Distance", scene.view.distance, {kMinDistance, kMaxDistance}, notice, "How far to see, in blocks.");
    ImGui::Checkbox("Moving clouds and water", &explorer.scene.clockRuns);
    ImGui::SameLine();
    ImGui::Checkbox("Headlamp", &scene.headlamp);
    ImGui::Checkbox("Clouds", &scene.clouds);
    ImGui::Checkbox("Adapt to shade and glare", &scene.adapts);

    ImGui::Separator();
    bool levels = scene.overlay == Overlay::Levels;
    if (ImGui::Checkbox("Levels by colour", &levels)) scene.overlay = levels ? Overlay::Levels : Overlay::None;
    ui::tooltip("Red is full detail. Each next colour of the rainbow has voxels twice as wide.");
    ImGui::SameLine(em(11));
    ImGui::Checkbox("Chunk bounds", &scene.chunkBounds);
    ImGui::Checkbox("Wireframe", &scene.wireframe);
    ImGui::SameLine(em(11));
    bool frozen = scene.cullingPose.has_value();
    if (ImGui::Checkbox("Freeze culling", &frozen))
        scene.cullingPose = frozen ? std::optional(scene.view.pose) : std::nullopt;
    ui::tooltip("Keeps drawing only what could be seen from here. Fly off and look back.");
    ImGui::PopID();
}

}  // namespace yonder
