#include <cfloat>
#include <cmath>
#include <optional>

#include "yonder/exports/raster.hpp"
#include "yonder/exports/sidecar.hpp"
#include "yonder/io/exr/exr.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/terrain/ground/rock_top.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/world/terrain.hpp"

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

std::vector<float> heightsOfTile(const ExportJob& job, const Grid<2>& tile) {
    return std::move(rockHeights(job.terrain.land(), tile).layer(job.request.layer));
}

void streamHeights(const ExportJob& job, const std::function<void(std::span<const float>)>& useRow) {
    const auto heightsOf = [&](const Grid<2>& tile) { return heightsOfTile(job, tile); };
    streamRaster<float>(job.request.grid, job.threads, job.progress, heightsOf, useRow);
}

/// The range of the region's heights, widened to whole blocks and at least one block tall. It takes an extra pass over
/// the region, so that the export can still stream.
HeightRange rangeOfRegion(const ExportJob& job) {
    HeightRange range{FLT_MAX, -FLT_MAX};
    streamHeights(job, [&](std::span<const float> row) {
        const auto [low, high] = std::minmax_element(row.begin(), row.end());
        range = {std::min(range.low, *low), std::max(range.high, *high)};
    });
    job.progress.done = 0;
    return {std::floor(range.low), std::floor(range.high) + 1};
}

void writeSteps(const ExportJob& job, HeightRange range, OutputFile& file) {
    const ExportRequest& request = job.request;
    std::optional<PngWriter> png;
    if (request.encoding == HeightEncoding::Png)
        png.emplace(file, request.grid.size[0], request.grid.size[1], PngWriter::Format::Grey16);
    streamRaster<std::uint16_t>(
        request.grid, job.threads, job.progress,
        [&](const Grid<2>& tile) { return quantise(heightsOfTile(job, tile), range, request.layer); },
        [&](std::span<const std::uint16_t> row) { png ? png->writeRow(row.data()) : file.writeValues(row); });
    if (png) png->finish();
}

void writeFloats(const ExportJob& job, OutputFile& file) {
    ExrWriter exr(file, job.request.grid.size[0], job.request.grid.size[1]);
    streamHeights(job, [&](std::span<const float> row) { exr.writeRow(row); });
    exr.finish();
}

}  // namespace

Written exportHeightmap(const ExportJob& job) {
    const HeightRange range = job.request.fit ? rangeOfRegion(job) : heightRangeOf(job.terrain.land());
    const bool floats = job.request.encoding == HeightEncoding::Exr;
    nlohmann::ordered_json meaning{{"min_height", range.low}, {"max_height", range.high}};
    if (floats) {
        meaning["meaning"] = "the value is the height in blocks";
    } else {
        meaning["height_scale"] = (double{range.high} - range.low) / UINT16_MAX;
    }
    FileWithSidecar output(job, kHeightLayerNames[static_cast<std::size_t>(job.request.layer)], meaning);
    floats ? writeFloats(job, output.file()) : writeSteps(job, range, output.file());
    output.commit();
    return Written::Something;
}

}  // namespace yonder
