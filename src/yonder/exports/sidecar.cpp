#include "yonder/exports/sidecar.hpp"

#include "yonder/terrain/terrain.hpp"

namespace yonder {

DescribedFile::DescribedFile(const ExportJob& job, std::string_view layer, const nlohmann::ordered_json& meaning)
    : file_(job.request.path) {
    if (!file_.isRegular()) return;
    const Grid<2>& grid = job.request.grid;
    nlohmann::ordered_json all{{"seed", std::to_string(job.terrain.settings().seed)},
                               {"origin_x", std::to_string(grid.origin[0])},
                               {"origin_z", std::to_string(grid.origin[1])},
                               {"width", grid.size[0]},
                               {"height", grid.size[1]},
                               {"step", grid.step},
                               {"layer", layer}};
    all.update(meaning);
    sidecar_.emplace(job.request.sidecar()).write(all.dump(2) + '\n');
}

void DescribedFile::commit() {
    // Neither replaces its old file until both are safely on the disk.
    if (sidecar_) sidecar_->flush();
    file_.commit();
    if (sidecar_) sidecar_->commit();
}

}  // namespace yonder
