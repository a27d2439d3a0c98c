#pragma once

#include <filesystem>

#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder::pictures {

/// The JSON file that `yonder export` wrote beside a picture.
struct Sidecar {
    ColumnPos origin, pixels;
    std::int64_t step;
    std::optional<PlacedPicture::Heights> heights;
    std::string checksum;

    [[nodiscard]] ColumnPos min() const { return {origin.x - step / 2, origin.z - step / 2}; }
    [[nodiscard]] ColumnPos size() const { return {pixels.x * step, pixels.z * step}; }

    /// Whether it was written for this very file.
    [[nodiscard]] bool belongsTo(const std::filesystem::path& picture) const;

    /// Says that it was not used, and what it holds. A user who has painted over an export can then enter those values.
    [[nodiscard]] std::string describeMismatch() const;
};

/// Returns the text of a small file beside a picture, or nothing if it is missing, large or not text.
std::string textOfSmallFile(const std::filesystem::path& path);

/// Whether a Yonder export wrote the JSON file beside the picture, for it or for an earlier picture of that name.
bool hasSidecar(const std::filesystem::path& picture);

/// Throws InputError, naming the sidecar, if it is ours but is damaged.
std::optional<Sidecar> readSidecar(const std::filesystem::path& picture);

}  // namespace yonder::pictures
