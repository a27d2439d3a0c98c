#include "viewer/explorer/files.hpp"

#include <utility>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/output_names.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {
namespace {

/// Returns what to call the file: a browser chooses the folder itself.
std::string handOver(const std::filesystem::path& path) {
    desktop::handOver(path);
    return textOfPath(desktop::manners().inBrowser ? path.filename() : path);
}

}  // namespace

WorldFile Files::worldWithCamera() const {
    WorldFile world = editor_.world;
    world.camera = {scene_.view.pose, scene_.hour};
    return world;
}

bool Files::save(const std::filesystem::path& path) {
    return notice_.attempt([&] {
        requireFittingName(path, ".toml");
        if (isScreenshot(editor_.origin())) requireApart(editor_.origin(), path);
        std::error_code absent;
        if (!desktop::manners().inBrowser && std::filesystem::equivalent(path, editor_.file(), absent))
            watcher_.takeInBeforeSaving();
        const std::string text = formatWorldFile(worldWithCamera());
        WorldFile written = parseWorldFile(text, textOfPath(path));
        writeFile(path, text);
        editor_.markSaved(path, std::move(written));
        const std::string news = "Saved " + handOver(path);
        const std::vector<std::string> unfinished = formulas_.unfinished();
        if (unfinished.empty()) return notice_.say(news);
        notice_.complain(news + ", but with the last good " + unfinished[0] +
                         ", as the one being typed has a mistake.");
    });
}

void Files::updateCopy(std::filesystem::path& copy) const {
    if (desktop::manners().inBrowser) return;  // No folder outlasts a page, so it has assets/web/unsaved.js.
    if (editor_.hasUnsavedChanges()) {
        if (copy.empty()) copy = newUnsavedWorldPath();
        return writeFile(copy, formatWorldFile(worldWithCamera()));
    }
    // The user may have saved the world under the copy's own name.
    if (std::error_code ignored; !copy.empty() && !std::filesystem::equivalent(copy, editor_.file(), ignored))
        std::filesystem::remove(copy, ignored);
    copy.clear();
}

void Files::keepUnsavedChanges() {
    const bool unsaved = editor_.hasUnsavedChanges();
    if (unsaved ? copied_ == editor_.world : !copied_) return;
    copied_ = unsaved ? std::optional(editor_.world) : std::nullopt;
    notice_.attempt([&] { updateCopy(copy_); });
}

std::filesystem::path Files::leaveUnsavedChanges() {
    std::filesystem::path left = std::exchange(copy_, {});
    updateCopy(left);
    return left;
}

void Files::takeScreenshot() {
    notice_.attempt([&] {
        const std::filesystem::path path = newScreenshotPath();
        const Scene& shown = world_.shown();
        const WorldFile drawn{.settings = world_.land().settings(), .typedSeed = editor_.world.typedSeed};
        saveScreenshot(path, world_.still(), drawn, {shown.view.pose, shown.hour});
        notice_.say("Saved " + handOver(path));
    });
}

void Files::startExport(const ExportRequest& request) {
    const bool harmless = notice_.attempt([&] {
        for (const std::filesystem::path& input : {editor_.origin(), editor_.file()}) requireApart(input, request);
    });
    if (!harmless) return;
    // Each thread holds a part of the export, and a page has memory for only one.
    const int threads = desktop::manners().inBrowser ? 1 : hardwareThreads();
    exporting_.start([terrain = world_.terrain(), request, threads](Progress& progress) {
        const std::string warning = runExport({*terrain, request, threads, progress});
        return Exported{request, warning};
    });
}

void Files::collect() {
    const std::optional<Exported> done = exporting_.take();
    if (!done) return;
    const std::string news = "Wrote " + describeFiles(done->request, handOver(done->request.path));
    if (!done->request.sidecar().empty()) handOver(done->request.sidecar());
    done->warning.empty() ? notice_.say(news) : notice_.complain(news + ", but " + done->warning);
}

}  // namespace yonder
