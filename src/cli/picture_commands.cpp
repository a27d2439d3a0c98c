// `noise image` and `noise tiles`.

#include <fmt/format.h>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/exports/raster.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/look/noise_pictures.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {
namespace {

void readPair(const Options& options, const std::string& name, int low, int high, int& x, int& y) {
    if (!options.has(name)) return;
    const std::string text = options.get(name);
    const auto parts = splitAs("--" + name, text, "X,Y");
    x = static_cast<int>(parseInteger("--" + name, parts[0], low, high));
    y = static_cast<int>(parseInteger("--" + name, parts[1], low, high));
}

void readTileLayer(const Options& options, const std::string& name, TileLayer& layer) {
    constexpr std::array<std::string_view, 2> kAnswers{"no", "yes"};
    if (const std::string key = name + "-rate"; options.has(key))
        layer.rate = parseFloat("--" + key, options.get(key), 1, TileLayer::kMaxRate);
    if (const std::string key = name + "-threshold"; options.has(key))
        layer.threshold = parseFloat("--" + key, options.get(key), 0, 1);
    if (const std::string key = name + "-swap"; options.has(key))
        layer.swapAxes = parseChoice("--" + key, options.get(key), kAnswers) == 1;
    readPair(options, name + "-offset", -TileLayer::kMaxOffset, TileLayer::kMaxOffset, layer.offsetX, layer.offsetY);
}

}  // namespace

ExitCode imageCommand(const Options& options) {
    WorldSettings scratch;
    scratch.height.layer = {};
    for (Parameter parameter : layerParameters()) {
        const std::string flag = flagOf(parameter);
        parameter.key = "--" + flag;
        if (options.has(flag)) assignParameter(scratch, parameter, options.get(flag));
    }
    const Layer layer(parseSeed(options.get("seed", "1")), scratch.height.layer, 0);
    const Grid<2> grid = parseGrid(options.get("min", "0,0"), options.get("size", "512,512"), options.get("step", "1"));
    runWithProgress("drawing", [&](Progress& progress) {
        streamPicture(outputOf(options, ".png"), grid, threadsOf(options), progress,
                      [&](const Grid<2>& tile) { return paintSamples(layer.sample(tile), tile.size[0]); });
    });
    return ExitCode::Done;
}

ExitCode tilesCommand(const Options& options) {
    TileMapSettings settings;
    settings.seed = parseSeed(options.get("seed", "1"));
    readPair(options, "size", 1, TileMapSettings::kMaxSide, settings.width, settings.height);
    for (std::size_t i = 0; i < settings.layers.size(); ++i)
        readTileLayer(options, std::string(kTileNames[i + 1]), settings.layers[i]);
    const int largest = 8192 / std::max(settings.width, settings.height);
    const auto scale = static_cast<int>(
        parseInteger("--scale", options.get("scale", std::to_string(std::min(6, largest))), 1, largest));
    runWithProgress("drawing", [&](Progress&) { savePng(outputOf(options, ".png"), paintTileMap(settings, scale)); });
    return ExitCode::Done;
}

}  // namespace yonder
