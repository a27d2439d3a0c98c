#pragma once

#include <fmt/format.h>
#include <png.h>

#include <cstring>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

template <class Value>
Value valueAt(const void* bytes, std::size_t offset) {
    Value value;
    std::memcpy(&value, static_cast<const char*>(bytes) + offset, sizeof value);
    return value;
}

template <class Value>
std::vector<Value> readPng(const std::string& path, png_uint_32 format) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    EXPECT_NE(png_image_begin_read_from_file(&image, path.c_str()), 0);
    image.format = format;
    std::vector<Value> values(static_cast<std::size_t>(image.width) * image.height);
    EXPECT_NE(png_image_finish_read(&image, nullptr, values.data(), 0, nullptr), 0);
    return values;
}

/// A world, and a folder to export it to.
struct Exporting : testing::Test {
    explicit Exporting(const char* preset = "default") : Exporting(loadWorld(preset)) {}
    explicit Exporting(WorldSettings settings) : terrain(std::move(settings)) {}

    [[nodiscard]] ExportRequest parse(const ExportText& text) const { return parseExport(text, terrain); }

    /// Returns the file's bytes, or the warning for a folder.
    std::string run(ExportText text, const std::string& name, int threads = 3) {
        text.path = folder / name;
        const std::string warning = runExport({terrain, parse(text), threads, progress});
        return formatOf(text.kind).extension.empty() ? warning : readFile(text.path);
    }

    static ExportText box(ExportKind kind, const Region& region, const std::string& level = "0") {
        return {kind, formatPlace({region.min}), formatPlace({region.size}), "1", level};
    }

    static ExportText flat(ExportKind kind, const Grid<2>& grid, std::string_view layer = "ground") {
        return {.kind = kind,
                .min = fmt::format("{},{}", grid.origin[0], grid.origin[1]),
                .size = fmt::format("{},{}", grid.size[0], grid.size[1]),
                .step = std::to_string(grid.step),
                .layer = std::string(layer)};
    }

    Folder folder;
    Terrain terrain;
    Progress progress;
};

}  // namespace yonder
