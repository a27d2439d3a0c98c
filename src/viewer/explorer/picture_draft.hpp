#pragma once

#include "viewer/explorer/background_task.hpp"
#include "yonder/base/image.hpp"
#include "yonder/io/pictures/import.hpp"

namespace yonder {

/// A picture that the user has opened and has not yet accepted. It is read off the main thread, and again whenever the
/// options change. It changes nothing in the world.
class PictureDraft {
public:
    struct Source {
        PictureFile file;
        Image preview;
    };

    struct Reading {
        std::shared_ptr<const Source> source;
        PictureOptions options;
        std::optional<ImportedPicture> imported{};  ///< Empty if the options do not suit the picture.
        std::string error{};                        ///< Why they do not.
        Image land{};
    };

    PictureOptions options;

    /// Takes the place of any earlier picture.
    void open(const std::filesystem::path& path);
    void close();

    /// Takes a finished reading, and starts the next if one is needed. If the file cannot be decoded, this closes the
    /// draft and throws InputError.
    void update();

    [[nodiscard]] bool isOpen() const { return !path_.empty(); }
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

    /// The latest reading, which is null at first, and may be of earlier options.
    [[nodiscard]] const std::shared_ptr<const Reading>& reading() const { return reading_; }

    /// Whether the reading has yet to catch up with the options.
    [[nodiscard]] bool isBusy() const { return isOpen() && (!reading_ || reading_->options != options); }

private:
    std::filesystem::path path_;
    std::shared_ptr<const Reading> reading_;
    BackgroundTask<std::shared_ptr<const Reading>> task_;
    bool isTaskStale_ = false;  ///< Whether the task is for a picture that has since been closed.
};

}  // namespace yonder
