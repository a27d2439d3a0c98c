#include <nlohmann/json.hpp>
#include <optional>

#include "yonder/exports/export.hpp"
#include "yonder/exports/raster.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/terrain/terrain.hpp"

namespace yonder {
namespace {

std::vector<std::uint16_t> quantise(const std::vector<float>& heights, HeightRange range, HeightLayer layer) {
    const double scale = UINT16_MAX / (double{range.high} - range.low);
    std::vector<std::uint16_t> values(heights.size());
    for (std::size_t i = 0; i < heights.size(); ++i) {
        // The sea's surface rounds down, or a reader would take it for land.
        const double rounding = layer == HeightLayer::Water && heights[i] == 0 ? -1e-6 : 0.5;
        values[i] = static_cast<std::uint16_t>(
            std::clamp((double{heights[i]} - range.low) * scale + rounding, 0.0, double{UINT16_MAX}));
    }
    return values;
}

std::string sidecar(const ExportJob& job, HeightRange range) {
    const Grid<2>& grid = job.request.grid;
    return nlohmann::ordered_json{{"seed", std::to_string(job.terrain.settings().seed)},
                                  {"origin_x", std::to_string(grid.origin[0])},
                                  {"origin_z", std::to_string(grid.origin[1])},
                                  {"width", grid.size[0]},
                                  {"height", grid.size[1]},
                                  {"step", grid.step},
                                  {"layer", kHeightLayerNames[static_cast<std::size_t>(job.request.layer)]},
                                  {"min_height", range.low},
                                  {"max_height", range.high},
                                  {"height_scale", (double{range.high} - range.low) / UINT16_MAX}}
               .dump(2) +
           '\n';
}

}  // namespace

Written exportHeightmap(const ExportJob& job) {
    const Grid<2>& grid = job.request.grid;
    const Landscape& land = job.terrain.land();
    const HeightRange range = land.heightRange();
    OutputFile file(job.request.path);
    std::optional<OutputFile> description;
    if (file.isRegular()) description.emplace(job.request.sidecar()).write(sidecar(job, range));

    std::optional<PngWriter> png;
    if (!job.request.rawHeights) png.emplace(file, grid.size[0], grid.size[1], PngWriter::Format::Grey16);
    streamRaster<std::uint16_t>(
        grid, job.threads, job.progress,
        [&](const Grid<2>& tile) { return quantise(land.heights(tile, job.request.layer), range, job.request.layer); },
        [&](std::span<const std::uint16_t> row) { png ? png->writeRow(row.data()) : file.writeValues(row); });
    if (png) png->finish();

    // Neither replaces its old file until both are safely on the disk.
    if (description) description->flush();
    file.commit();
    if (description) description->commit();
    return Written::Something;
}

}  // namespace yonder
