#include "yonder/exports/export.hpp"
#include "yonder/exports/georeference.hpp"
#include "yonder/exports/raster.hpp"
#include "yonder/look/map_picture.hpp"

namespace yonder {

Written exportMap(const ExportJob& job) {
    streamPicture(job.request.path, job.request.grid, job.threads, job.progress,
                  [&](const Grid<2>& tile) { return paintMap(job.terrain, tile); });
    writeGeoreference(job.request);
    return Written::Something;
}

}  // namespace yonder
