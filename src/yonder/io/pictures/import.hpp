#pragma once

#include <filesystem>

#include "yonder/terrain/sketch/drawing.hpp"

// The entry point of this folder, which turns a picture file into the picture of a sketch.
namespace yonder {

inline constexpr std::array<std::string_view, 6> kPictureEndings{".png", ".jpg", ".jpeg", ".exr", ".r16", ".raw"};

struct ImportedPicture {
    /// Its place and size are unset unless `isPlaced`.
    PlacedPicture placed;
    bool isPlaced = false;  ///< Whether the sidecar of a Yonder export gave its place and size.

    /// What the user should be told, as sentences.
    std::vector<std::string> notes{};
};

/// Whether the file is a picture that carries no world. This goes by its contents, or for raw heights by its name.
bool isPlainPicture(const std::filesystem::path& path);

/// Whether a Yonder export wrote the JSON file beside the picture, for it or for an earlier picture of that name.
bool hasSidecar(const std::filesystem::path& picture);

/// Reads PNG, JPEG, OpenEXR or raw 16-bit heights. The sidecar is used if its checksum matches the file, but `heights`
/// overrides its heights. Throws InputError, naming the file.
ImportedPicture importPicture(const std::filesystem::path& path, std::optional<PlacedPicture::Heights> heights = {});

}  // namespace yonder
