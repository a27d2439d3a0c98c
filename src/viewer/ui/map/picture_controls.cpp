#include "viewer/ui/map/picture_controls.hpp"

#include <fmt/format.h>

#include "viewer/ui/widgets.hpp"
#include "yonder/base/text.hpp"
#include "yonder/io/sketch_text.hpp"

namespace yonder {

ColumnPos sizeInProportion(const PlacedPicture& placed, std::int64_t width) {
    constexpr std::int64_t kLeast = 100;
    const Greys& greys = placed.picture->greys();
    const std::int64_t kept = std::clamp(width, kLeast, kLargestPicture);
    return {kept, std::max<std::int64_t>(kept * greys.height / greys.width, 1)};
}

void drawPictureControls(Explorer& explorer) {
    const std::optional<PlacedPicture> before = explorer.sketcher.drawing().picture;
    if (!before || !ImGui::CollapsingHeader("Picture: place, size and sea")) return;
    PlacedPicture placed = *before;
    const auto field = [&](const char* name, std::string_view help, const std::string& value, auto take) {
        ImGui::PushID(name);
        ui::label(name, help);
        if (const auto typed = ui::textField("##field", value)) explorer.notice.accept([&] { take(*typed); });
        ImGui::PopID();
    };
    field("Corner", "X,Z of its north-west corner. With Move, you can drag its middle.",
          fmt::format("{},{}", placed.min.x, placed.min.z),
          [&](const std::string& text) { placed.min = parsePictureMin("the corner", text); });
    field("Blocks", "How many it covers, along X and Z. With Move, you can drag its corner.",
          fmt::format("{},{}", placed.size.x, placed.size.z),
          [&](const std::string& text) { placed.size = parsePictureSize("the size", text); });
    field("Heights",
          "LOW,HIGH makes black and white exactly those heights, and turns drainage off. Leave it empty for a sketch.",
          placed.heights ? fmt::format("{},{}", placed.heights->black, placed.heights->white) : "",
          [&](const std::string& text) {
              if (trim(text).empty()) return placed.heights.reset();
              placed.sea = placed.heights.emplace(parsePictureHeights("the heights", text)).sea();
              explorer.settings().drainage.enabled = false;
          });
    if (!placed.heights) ui::number("Sea", placed.sea, {0, 1}, explorer.notice, "The lightest grey that is sea.");
    if (placed != *before) explorer.sketcher.setPicture(placed);
    if (ui::rowButton("Remove the picture", 0, 1)) explorer.sketcher.setPicture(std::nullopt);
}

}  // namespace yonder
