#pragma once

#include <filesystem>

#include "yonder/terrain/sketch/drawing.hpp"

// The way in: a picture file as the picture of a sketch.
namespace yonder {

inline constexpr std::array<std::string_view, 6> kPictureEndings{".png", ".jpg", ".jpeg", ".exr", ".r16", ".raw"};

struct ImportedPicture {
    /// Its place and size are unset unless `isPlaced`.
    PlacedPicture placed;
    bool isPlaced = false;  ///< By the sidecar of one of our exports.

    /// What the user should be told, as sentences.
    std::vector<std::string> notes{};
};

/// Whether it is a picture that carries no world. It goes by the contents, or for raw heights by the name.
bool isPlainPicture(const std::filesystem::path& path);

/// Whether the JSON file beside it is one that an export of ours wrote, for it or for an earlier picture.
bool hasSidecar(const std::filesystem::path& picture);

/// Reads PNG, JPEG, OpenEXR or raw 16-bit heights, with the sidecar if that is its own. `heights` wins over that.
/// Throws InputError, naming the file.
ImportedPicture importPicture(const std::filesystem::path& path, std::optional<PlacedPicture::Heights> heights = {});

}  // namespace yonder
