#include "yonder/exports/raster.hpp"

#include "yonder/exports/sidecar.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder {

void streamPicture(const std::filesystem::path& path, const Grid<2>& grid, int threads, Progress& progress,
                   const std::function<Image(const Grid<2>&)>& paint) {
    OutputFile file(path);
    PngWriter png(file, grid.size[0], grid.size[1], PngWriter::Format::Rgb8);
    streamRaster<Pixel>(
        grid, threads, progress, [&](const Grid<2>& tile) { return paint(tile).pixels; },
        [&](std::span<const Pixel> row) { png.writeRow(row.data()); });
    png.finish();
    const bool hasName = file.isRegular();
    file.commit();
    if (hasName) removeSidecarOf(path);
}

}  // namespace yonder
