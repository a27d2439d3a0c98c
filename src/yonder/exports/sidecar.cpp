#include "yonder/exports/sidecar.hpp"

#include "yonder/exports/georeference.hpp"
#include "yonder/io/pictures/checksum.hpp"
#include "yonder/io/pictures/own_export.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

FileWithSidecar::FileWithSidecar(const ExportJob& job, std::string_view layer, const nlohmann::ordered_json& meaning)
    : request_(job.request), file_(job.request.path) {
    if (!file_.isRegular()) return;
    const Grid<2>& grid = job.request.grid;
    description_ = {{"seed", std::to_string(job.terrain.settings().seed)},
                    {"origin_x", std::to_string(grid.origin[0])},
                    {"origin_z", std::to_string(grid.origin[1])},
                    {"width", grid.size[0]},
                    {"height", grid.size[1]},
                    {"step", grid.step},
                    {"layer", layer}};
    description_.update(meaning);
    sidecar_.emplace(job.request.sidecar());
}

void FileWithSidecar::commit() {
    if (sidecar_) {
        file_.seek(0);
        description_[kChecksumKey] = checksumOf([this](std::span<char> buffer) { return file_.read(buffer); });
        file_.seek(0);  // A stream may not be flushed straight after a read.
        sidecar_->write(description_.dump(2) + '\n');
        sidecar_->flush();  // Neither file replaces its old one until both are safely on the disk.
    }
    file_.commit();
    if (!sidecar_) return;
    sidecar_->commit();
    const bool isHeights = description_.contains("height_scale");
    writeGeoreference(request_, {description_.value(isHeights ? "height_scale" : "scale", 1.0),
                                 description_.value("min_height", 0.0)});
}

void removeSidecarOf(const std::filesystem::path& picture) {
    removeGeoreferenceOf(picture);
    std::error_code ignored;
    if (pictures::hasSidecar(picture)) std::filesystem::remove(std::filesystem::path(picture) += ".json", ignored);
}

}  // namespace yonder
