#include "viewer/app/page_memory.hpp"

#include <nlohmann/json.hpp>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {

PageMemory PageMemory::of(const Explorer& explorer) {
    const Scene& scene = explorer.scene;
    return {explorer.files.worldWithCamera(),
            explorer.editor.saved(),
            textOfPath(explorer.editor.file()),
            scene.quality,
            scene.view.distance,
            scene.view.detail,
            explorer.pilot.camera.speed,
            explorer.autoQuality.has_value(),
            explorer.formulas.unfinishedTexts()};
}

PageMemory PageMemory::parse(std::string_view text) {
    const auto json = nlohmann::json::parse(text);
    const auto number = [&](const char* key, double low, double high) {
        return std::clamp(json.at(key).get<double>(), low, high);
    };
    return {parseWorldFile(json.at("world").get<std::string>(), "this tab's world"),
            parseWorldFile(json.at("saved").get<std::string>(), "this tab's world"),
            json.at("file"),
            static_cast<Quality>(parseChoice("the quality", json.at("quality").get<std::string>(), kQualityNames)),
            number("distance", kMinDistance, kMaxDistance),
            number("detail", kMinDetail, kMaxDetail),
            number("speed", FlyCamera::kSlowest, FlyCamera::kFastest),
            json.value("automatic", true),
            json.value("unfinished", std::map<std::string, std::string>())};
}

bool PageMemory::hasUnsavedDrawing() const {
    return drawingOf(world.settings) != drawingOf(saved.settings) ||
           world.settings.formulas != saved.settings.formulas || !unfinished.empty();
}

bool PageMemory::fitsTheTab() const {
    constexpr std::size_t kLargestPacked = 500'000;
    const auto fits = [](const WorldFile& one) {
        const std::optional<PlacedPicture>& placed = drawingOf(one.settings).picture;
        return !placed || placed->picture->packed().size() <= kLargestPacked;
    };
    return fits(world) && fits(saved);
}

std::string PageMemory::text() const {
    return nlohmann::json{{"world", formatWorldFile(world)},
                          {"saved", formatWorldFile(saved)},
                          {"file", file},
                          {"quality", kQualityNames[static_cast<std::size_t>(quality)]},
                          {"distance", distance},
                          {"detail", detail},
                          {"speed", speed},
                          {"automatic", autoQuality},
                          {"unfinished", unfinished}}
        .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

ExplorerStart PageMemory::start(int workers) const {
    const SavedCamera camera = world.camera.value_or(SavedCamera());
    return {world,
            "",
            {.view = {.pose = camera.pose, .distance = distance, .detail = detail},
             .quality = quality,
             .hour = camera.hour},
            workers,
            autoQuality};
}

void PageMemory::restore(Explorer& explorer) const {
    explorer.editor = WorldEditor(saved, pathFromText(file));
    WorldFile edited = world;
    edited.camera = saved.camera;  // Flying is not an edit.
    explorer.editor.resume(edited);
    for (const auto& [group, text] : unfinished) explorer.formulas.type(group, text);
    explorer.pilot.camera.speed = speed;
}

}  // namespace yonder
