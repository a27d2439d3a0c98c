#include "gpu_report/pictures.hpp"

#include <fmt/format.h>

#include "cli/command_line.hpp"
#include "gpu_report/picture_difference.hpp"
#include "viewer/platform/egl_linux.hpp"
#include "viewer/render/still.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder::gpu_report {

namespace {

std::string fileNameOf(const View& view) {
    return view.name + ".png";
}

Image drawView(const View& view) {
    const std::vector<std::string_view> words = split(view.arguments, ' ');
    const Options options = parseCommandLine({words.begin(), words.end()});
    const EditedWorld world = worldOf(options);
    const auto terrain = std::make_shared<const Terrain>(world.settings);
    const egl::Context context = egl::openBestContext();
    Still still = renderStill(terrain, sceneOf(options, world, terrain->land(), Quality::High), hardwareThreads());
    warn(still.glError);
    return std::move(still.image);
}

Image loadReference(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    if (!startsAsPng(file)) throw InputError("cannot read the reference picture " + path.string());
    const pictures::Raster<pictures::Sample> samples = pictures::decodePng(file).samples;
    Image image(samples.width, samples.height);
    std::transform(samples.values.begin(), samples.values.end(), image.pixels.begin(), [](pictures::Sample sample) {
        return Pixel{sample.colour[0], sample.colour[1], sample.colour[2]};
    });
    return image;
}

}  // namespace

std::vector<View> standardViews() {
    std::vector<View> views{
        {"opening", "homelands"},
        {"low-quality", "default --quality low"},
        {"cave", "default --at 872,10,3042 --look 17,10 --quality medium"},
        {"waterfall", "homelands --seed 701 --at 8299,~26,-2856 --look 155,2 --time 13.5"},
        {"night", "highlands --at 12946,~3,18134 --look 330,3 --time 20.5"},
        {"far-from-origin", "default --at 1e18,~150,-1e18 --look 60,-12 --time 7.5"},
        {"lake", "highlands --seed 321 --at 3053.5,~2.4,-14511.5 --look 78,2 --time 8 --quality ultra"},
    };
    for (View& view : views) view.arguments += " --size 640x360";
    return views;
}

void recordReferences(std::span<const View> views, const std::filesystem::path& references) {
    for (const View& view : views) {
        const Image image = drawView(view);
        if (std::count(image.pixels.begin(), image.pixels.end(), image.pixels.front()) == std::ssize(image.pixels))
            throw InputError(fmt::format("the view '{}' is all one colour, so it would test nothing", view.name));
        savePng(references / fileNameOf(view), image);
    }
}

void reportPictures(Report& report, std::span<const View> views, const std::filesystem::path& references,
                    const std::filesystem::path& output) {
    report.line("How far each view is from llvmpipe's picture of it, in levels out of 255.");
    report.row("view", fmt::format("{:>8}{:>9}{:>16}", "mean", "largest",
                                   fmt::format("pixels over {}", PictureDifference::kVisible)));
    for (const View& view : views) {
        const std::filesystem::path saved = output / fileNameOf(view);
        std::filesystem::remove(saved);  // An earlier run may have left one.
        const std::optional<Json> figures = report.runStep(view.name, [&] {
            const Image expected = loadReference(references / fileNameOf(view)), actual = drawView(view);
            if (actual != expected) savePng(saved, showDifference(expected, actual));
            const PictureDifference found = measureDifference(expected, actual);
            return Json{{"mean", found.mean}, {"largest", found.largest}, {"visible", found.visibleShare}};
        });
        if (!figures) continue;
        const PictureDifference difference{figures->at("mean"), figures->at("largest"), figures->at("visible")};
        const char* verdict = difference.isTooLarge() ? "DIFFERS" : difference.largest > 0 ? "close" : "identical";
        report.row(view.name, fmt::format("{:8.2f}{:9}{:15.2f}%  {}", difference.mean, difference.largest,
                                          100 * difference.visibleShare, verdict));
        if (difference.isTooLarge())
            report.addProblem(view.name,
                              fmt::format("see {}, from `yonder render {}`", fileNameOf(view), view.arguments));
    }
    report.line(
        "A view that is not identical is saved as VIEW.png: llvmpipe's picture, this driver's, and the difference.");
}

}  // namespace yonder::gpu_report
