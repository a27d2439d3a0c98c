#include "yonder/exports/georeference.hpp"

#include <fmt/format.h>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/projection.hpp"
#include "yonder/io/pictures/own_export.hpp"

namespace yonder {

void writeGeoreference(const ExportRequest& request, ValueScale values) {
    std::error_code missing;
    if (request.georeference().empty() || !std::filesystem::is_regular_file(request.path, missing)) return;
    const Grid<2>& grid = request.grid;
    // The middle of the first pixel is the middle of the first block.
    const double west = 0.5 - static_cast<double>(grid.step) / 2;
    writeFile(request.georeference(),
              fmt::format("<PAMDataset>\n"
                          "  <SRS>{}</SRS>\n"
                          "  <GeoTransform>{}, {}, 0, {}, 0, {}</GeoTransform>\n"
                          "  <PAMRasterBand band=\"1\"><Scale>{}</Scale><Offset>{}</Offset></PAMRasterBand>\n"
                          "</PAMDataset>\n",
                          coordinateSystemAt({grid.origin[0], grid.origin[1]}), west, grid.step, -west, -grid.step,
                          values.scale, values.offset));
}

void removeGeoreferenceOf(const std::filesystem::path& picture) {
    const std::filesystem::path path = std::filesystem::path(picture) += kGeoreferenceEnding;
    std::error_code ignored;
    if (pictures::textOfSmallFile(path).find(R"(PROJCS["Yonder")") != std::string::npos)
        std::filesystem::remove(path, ignored);
}

}  // namespace yonder
