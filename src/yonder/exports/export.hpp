#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>

#include "yonder/base/parallel.hpp"
#include "yonder/noise/noise.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/world/region.hpp"

namespace yonder {

enum class ExportKind { Blocks, Vox, Gltf, Heightmap, Map, Mask, Luanti, Schem, Features };

enum class HeightEncoding { Png, Raw, Exr };
inline constexpr std::array<std::string_view, 3> kHeightEncodingNames{"png", "r16", "exr"};

enum class Mask { Water, Flow, Slope, Trees, Biome, Roads, Fields, Splat };
inline constexpr std::array<std::string_view, 8> kMaskNames{"water", "flow",  "slope",  "trees",
                                                            "biome", "roads", "fields", "splat"};

/// The kinds of feature that every world can export.
inline constexpr std::array<std::string_view, 6> kFeatureNames{"river", "lake", "road", "village", "house", "tree"};

struct ExportFormat {
    std::string_view name;
    std::string_view extension;  ///< Empty for a folder.
    std::string_view help;
    bool flat;  ///< Whether it exports a rectangle of the map, and not a box of blocks.
    std::int64_t longestSide;
    std::int64_t mostSamples;  ///< The most voxels that a box may have. A rectangle is limited only by its sides.
};

/// The formats, in the order of ExportKind. The sizes in .vox, .glb and .schem files have 32 bits, which is what limits
/// them.
inline constexpr std::array<ExportFormat, 9> kExportFormats{{
    {"blocks", ".npy", "Block ids as a NumPy array of shape (Y, Z, X)", false, 16384, std::int64_t{1} << 34},
    {"vox", ".vox", "A MagicaVoxel scene", false, 2000, 1 << 28},
    {"gltf", ".glb", "A closed mesh, as binary glTF", false, 4096, std::int64_t{1} << 32},
    {"heightmap", ".png", "Heights: 16 bits as .png, .r16 or .raw, or floats as .exr", true, 65537, 0},
    {"map", ".png", "The shaded colour map", true, 65537, 0},
    {"mask", ".png", "A layer to paint a heightmap with, on the same grid", true, 65537, 0},
    {"luanti", "", "A world to play in Luanti (Minetest), as a new folder", false, 16384, std::int64_t{1} << 34},
    {"schem", ".schem", "A Sponge version 2 schematic, for WorldEdit", false, 4096, 1 << 30},
    {"features", ".geojson", "Rivers, lakes, roads, villages, houses and trees, as GeoJSON", true, 16384, 0},
}};

constexpr const ExportFormat& formatOf(ExportKind kind) {
    return kExportFormats[static_cast<std::size_t>(kind)];
}

constexpr bool hasPixels(ExportKind kind) {
    return formatOf(kind).flat && kind != ExportKind::Features;
}

/// What to export, as it was typed.
struct ExportText {
    ExportKind kind = ExportKind::Heightmap;
    std::string min, size;
    std::string step = "1";
    std::string level = "0";
    std::string path{};
    std::string encoding{};        ///< For a heightmap: one of kHeightEncodingNames, or empty to go by the file's name.
    std::string layer = "ground";  ///< Which layer a heightmap or a mask shows.
    bool fit = false;
    std::string kinds{};  ///< The kinds of feature, separated by commas. Empty means all.

    bool operator==(const ExportText&) const = default;
};

inline constexpr const char* kGeoreferenceEnding = ".aux.xml";

struct ExportRequest {
    ExportKind kind = ExportKind::Blocks;
    Region region;  ///< Used by the formats that export a box.
    int level = 0;
    Grid<2> grid;  ///< The pixels of a picture, or the rectangle that features are taken from.
    HeightEncoding encoding = HeightEncoding::Png;
    HeightLayer layer = HeightLayer::Ground;
    bool fit = false;  ///< A heightmap's scale spans its own heights, and not the world's.
    Mask mask = Mask::Water;
    std::vector<std::string> features;  ///< The names of their kinds.
    std::filesystem::path path;

    /// The file beside `path` that describes it. Empty if there is none.
    [[nodiscard]] std::filesystem::path sidecar() const;

    /// The file beside `path` that places it in a GIS. Only a PNG has one.
    [[nodiscard]] std::filesystem::path georeference() const;
};

/// Throws InputError for anything that is malformed, past a limit or outside the world. A box's Y may be "~N": N
/// above the ground or water of `terrain`, at the box's own X and Z.
ExportRequest parseExport(const ExportText& text, const Terrain& terrain);

/// Parses a picture's "X,Z" corner, its "X,Z" size in pixels, and the blocks between pixels. Throws as `parseExport`
/// does.
Grid<2> parseGrid(std::string_view min, std::string_view size, std::string_view step);

/// Parses names that are separated by commas, where an empty text means all. The result has each once, in a fixed
/// order. Throws as `parseExport` does.
std::vector<std::string> parseFeatures(std::string_view kinds, const Terrain& terrain);

/// Throws InputError if any file that the request writes is `input`.
void requireApart(const std::filesystem::path& input, const ExportRequest& request);

/// A warning if the export will not be what was meant, as when a box lies wholly in the sky; or else nothing.
std::string exportWarning(const Landscape& land, const ExportRequest& request);

/// Names the files that were written, as in "a.png, and its scale in a.png.json". `shown` is what to call the main
/// file.
std::string describeFiles(const ExportRequest& request, std::string_view shown);

/// What one must know to open such an export, if anything.
std::string_view openingAdvice(ExportKind kind);

/// What every exporter is given.
struct ExportJob {
    const Terrain& terrain;
    const ExportRequest& request;
    int threads;
    Progress& progress;
};

/// Writes the file. If it throws Cancelled, EnvironmentError or InputError, the old file is left whole.
/// Returns a warning if the file has nothing in it, or else nothing.
std::string runExport(const ExportJob& job);

enum class Written { Nothing, Something };

// Each exporter has a source file of its own.
Written exportBlocks(const ExportJob& job);
Written exportVox(const ExportJob& job);
Written exportGltf(const ExportJob& job);
Written exportHeightmap(const ExportJob& job);
Written exportMap(const ExportJob& job);
Written exportMask(const ExportJob& job);
Written exportLuanti(const ExportJob& job);
Written exportSchem(const ExportJob& job);
Written exportFeatures(const ExportJob& job);

/// Gives `append` the text that `exportFeatures` writes to its file, a part at a time.
Written writeFeatures(const ExportJob& job, const std::function<void(std::string_view)>& append);

}  // namespace yonder
