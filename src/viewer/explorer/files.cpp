#include "viewer/explorer/files.hpp"

#include "viewer/platform/user_files.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {

WorldFile Files::worldWithCamera() const {
    WorldFile world = editor_.world;
    world.camera = {scene_.view.pose, scene_.hour};
    return world;
}

bool Files::save(const std::filesystem::path& path) {
    return notice_.attempt([&] {
        requireFittingName(path, ".toml");
        if (isScreenshot(editor_.origin())) requireApart(editor_.origin(), path);
        writeFile(path, formatWorldFile(worldWithCamera()));
        editor_.markSaved(path);
        notice_.say("Saved " + textOfPath(path));
    });
}

std::optional<std::filesystem::path> Files::keepUnsavedChanges() const {
    return editor_.hasUnsavedChanges() ? std::optional(keepUnsavedWorld(worldWithCamera())) : std::nullopt;
}

void Files::takeScreenshot() {
    notice_.attempt([&] {
        const std::filesystem::path path = newScreenshotPath();
        const Scene& shown = world_.shown();
        saveScreenshot(path, world_.renderer().picture().read(), world_.land().settings(),
                       {shown.view.pose, shown.hour});
        notice_.say("Saved " + textOfPath(path));
    });
}

void Files::startExport(const ExportRequest& request) {
    const bool harmless = notice_.attempt([&] {
        for (const std::filesystem::path& input : {editor_.origin(), editor_.file()}) requireApart(input, request);
    });
    if (!harmless) return;
    exporting_.start([terrain = world_.terrain(), request](Progress& progress) {
        const std::string warning = runExport({*terrain, request, hardwareThreads(), progress});
        return Exported{textOfPath(request.path), warning};
    });
}

void Files::collect() {
    const std::optional<Exported> done = exporting_.take();
    if (!done) return;
    done->warning.empty() ? notice_.say("Wrote " + done->name)
                          : notice_.complain("Wrote " + done->name + ", but " + done->warning);
}

}  // namespace yonder
