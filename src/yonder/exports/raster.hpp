#pragma once

#include <algorithm>
#include <filesystem>
#include <functional>
#include <vector>

#include "yonder/base/image.hpp"
#include "yonder/base/parallel.hpp"
#include "yonder/noise/noise.hpp"

namespace yonder {

/// Makes a picture of any size in bands of rows, on all threads, and hands the rows to `writeRow` from the top down.
/// `paint` returns the values of one small tile.
template <class Value>
void streamRaster(const Grid<2>& grid, int threads, Progress& progress,
                  const std::function<std::vector<Value>(const Grid<2>&)>& paint,
                  const std::function<void(std::span<const Value>)>& writeRow) {
    constexpr int kBandRows = 32;
    constexpr int kTileWidth = 256;
    const int width = grid.size[0];
    parallelInOrder((grid.size[1] + kBandRows - 1) / kBandRows, threads, progress, [&](std::size_t index) {
        const int top = static_cast<int>(index) * kBandRows;
        const int rows = std::min(int{kBandRows}, grid.size[1] - top);
        std::vector<Value> band(static_cast<std::size_t>(width) * rows);
        for (int left = 0; left < width; left += kTileWidth) {
            if (progress.cancelled) throw Cancelled();
            const int columns = std::min(int{kTileWidth}, width - left);
            const std::vector<Value> tile = paint(
                {{grid.origin[0] + left * grid.step, grid.origin[1] + top * grid.step}, {columns, rows}, grid.step});
            for (int row = 0; row < rows; ++row) std::copy_n(&tile[row * columns], columns, &band[row * width + left]);
        }
        return [&, rows, band = std::move(band)] {
            for (int row = 0; row < rows; ++row) writeRow(std::span(band).subspan(row * width, width));
        };
    });
}

/// Does the same, and writes the rows to a colour PNG.
void streamPicture(const std::filesystem::path& path, const Grid<2>& grid, int threads, Progress& progress,
                   const std::function<Image(const Grid<2>&)>& paint);

}  // namespace yonder
