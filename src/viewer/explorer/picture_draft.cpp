#include "viewer/explorer/picture_draft.hpp"

#include "viewer/explorer/picture_previews.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

std::shared_ptr<const PictureDraft::Reading> readDraft(const std::filesystem::path& path,
                                                       std::shared_ptr<const PictureDraft::Source> source,
                                                       const PictureOptions& options) {
    if (!source) {
        PictureFile file = openPicture(path);
        Image preview = previewOfSource(file.picture);
        source =
            std::make_shared<const PictureDraft::Source>(PictureDraft::Source{std::move(file), std::move(preview)});
    }
    PictureDraft::Reading reading{source, options};
    try {
        reading.land = previewOfLand(reading.imported.emplace(importPicture(source->file, options)).placed);
    } catch (const InputError& error) {
        reading.error = error.what();
    }
    return std::make_shared<const PictureDraft::Reading>(std::move(reading));
}

}  // namespace

void PictureDraft::open(const std::filesystem::path& path) {
    close();
    path_ = path;
}

void PictureDraft::close() {
    isTaskStale_ = task_.isRunning();
    path_.clear();
    reading_.reset();
    options = {};
}

void PictureDraft::update() {
    try {
        if (auto done = task_.take(); done && !isTaskStale_) reading_ = std::move(*done);
    } catch (...) {
        if (!isTaskStale_) {
            close();
            throw;
        }
    }
    if (task_.isRunning()) return;
    isTaskStale_ = false;
    if (!isBusy()) return;
    task_.start([path = path_, source = reading_ ? reading_->source : nullptr, chosen = options](Progress&) {
        return readDraft(path, source, chosen);
    });
}

}  // namespace yonder
