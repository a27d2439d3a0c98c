#pragma once

#include <filesystem>

#include "yonder/io/pictures/formats/decoded_picture.hpp"
#include "yonder/io/pictures/own_export.hpp"

namespace yonder {

inline constexpr std::array<std::string_view, 10> kPictureEndings{".png", ".jpg", ".jpeg", ".tif", ".tiff",
                                                                  ".exr", ".r16", ".raw",  ".hgt", ".asc"};

/// Whether the file is a picture that carries no world. This goes by its contents, or for raw heights by its name.
bool isPlainPicture(const std::filesystem::path& path);

/// A picture's pixels, and what the files beside it say about them.
struct PictureFile {
    pictures::DecodedPicture picture;
    std::optional<pictures::Sidecar> sidecar{};  ///< Present if the file is an unchanged export of ours.
    std::vector<std::string> notes{};            ///< What the user should be told, as sentences.
};

/// Throws InputError, naming the file.
PictureFile openPicture(const std::filesystem::path& path);

}  // namespace yonder
