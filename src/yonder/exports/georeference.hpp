#pragma once

#include "yonder/exports/export.hpp"

// GDAL, and so most GIS programs, look for a PNG's place on Earth in a file beside it: `alps.png.aux.xml` for
// `alps.png`.
namespace yonder {

/// A pixel's value stands for `value * scale + offset`.
struct ValueScale {
    double scale = 1, offset = 0;
};

/// Writes that file for an export that has just been written, if it is one that gets it.
void writeGeoreference(const ExportRequest& request, ValueScale values = {});

/// Removes that file, if an export of ours wrote it. Call this after replacing a picture by one that has no place.
void removeGeoreferenceOf(const std::filesystem::path& picture);

}  // namespace yonder
