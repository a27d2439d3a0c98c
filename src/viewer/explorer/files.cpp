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

/// Offers a finished file to the user, and returns the name to show. In a browser that has no folder, as the browser
/// chooses it.
std::string handOver(const std::filesystem::path& path) {
    desktop::handOver(path);
    return textOfPath(desktop::platformTraits().inBrowser ? path.filename() : path);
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
        if (!desktop::platformTraits().inBrowser && std::filesystem::equivalent(path, editor_.file(), absent))
            watcher_.takeInBeforeSaving();
        const std::string text = formatWorldFile(worldWithCamera());
        WorldFile written = parseWorldFile(text, textOfPath(path));
        writeFile(path, text);
        editor_.markSaved(path, std::move(written));
        // If the world was restored from a recovery copy, that copy is no longer needed.
        if (isUnsavedWorld(editor_.origin()) && !std::filesystem::equivalent(path, editor_.origin(), absent))
            std::filesystem::remove(editor_.origin(), absent);
        const std::string news = "Saved " + handOver(path);
        const std::vector<std::string> unfinished = formulas_.unfinished();
        if (unfinished.empty()) return notice_.say(news);
        notice_.complain(news + ", but with the last good " + unfinished[0] +
                         ", as the one being typed has a mistake.");
    });
}

bool Files::keepUnsavedChanges(bool isLeaving) {
    // A page has no lasting folder. It uses assets/web/unsaved.js instead.
    if (desktop::platformTraits().inBrowser) return true;
    return notice_.attempt([&] { copies_.update(editor_, {scene_.view.pose, scene_.hour}, isLeaving); });
}

std::vector<std::string> Files::prepareToQuit() {
    keepUnsavedChanges(true);
    std::vector<std::string> losses;
    if (const std::string failure = copies_.retry(); !failure.empty())
        losses.push_back("There are unsaved changes, and no copy of them can be kept: " + failure + '.');
    for (const std::string& key : formulas_.unfinished())
        losses.push_back("The text of " + key + " has a mistake, so it is not kept.");
    if (exporting_.isRunning()) losses.emplace_back("An export is still running.");
    return losses;
}

void Files::quitUnasked() {
    for (const std::string& loss : prepareToQuit()) warn(loss);
    copies_.rescueInto(std::filesystem::temp_directory_path());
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
    const int threads = desktop::platformTraits().inBrowser ? 1 : hardwareThreads();
    exporting_.start([terrain = world_.terrain(), request, threads](Progress& progress) {
        const std::string warning = runExport({*terrain, request, threads, progress});
        return Exported{request, warning};
    });
}

void Files::collect() {
    const std::optional<Exported> done = exporting_.take();
    if (!done) return;
    const std::string news = "Wrote " + describeFiles(done->request, handOver(done->request.path));
    for (const std::filesystem::path& beside : {done->request.sidecar(), done->request.georeference()}) {
        if (!beside.empty()) handOver(beside);
    }
    done->warning.empty() ? notice_.say(news) : notice_.complain(news + ", but " + done->warning);
}

}  // namespace yonder
