// MagicaVoxel's .vox format, version 150, with its scene graph. Its axes are our X, -Z and Y, which is a rotation and
// not a reflection.

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/export.hpp"

namespace yonder {
namespace {

constexpr std::int64_t kModelSide = 256;

std::string integers(std::initializer_list<std::int64_t> values) {
    std::string bytes;
    for (const std::int64_t value : values) {
        for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
    }
    return bytes;
}

std::string dictionary(std::initializer_list<std::string> keysAndValues) {
    std::string bytes = integers({std::ssize(keysAndValues) / 2});
    for (const std::string& text : keysAndValues) bytes += integers({std::ssize(text)}) + text;
    return bytes;
}

std::string section(const char* id, const std::string& content) {
    return id + integers({std::ssize(content), 0}) + content;
}

std::vector<Region> splitIntoModels(const Region& region) {
    std::vector<Region> models;
    const auto [width, height, depth] = region.size;
    for (std::int64_t y = 0; y < height; y += kModelSide) {
        for (std::int64_t z = 0; z < depth; z += kModelSide) {
            for (std::int64_t x = 0; x < width; x += kModelSide) {
                models.push_back({{region.min.x + x, region.min.y + y, region.min.z + z},
                                  {std::min(kModelSide, width - x), std::min(kModelSide, height - y),
                                   std::min(kModelSide, depth - z)}});
            }
        }
    }
    return models;
}

/// A voxel's colour index is its block id.
using Voxel = std::array<std::uint8_t, 4>;

std::vector<Voxel> listVoxels(const Terrain& terrain, const Region& model) {
    const std::vector<Block> blocks = readBlocks(terrain, model);
    std::vector<Voxel> voxels;
    voxels.reserve(blocks.size() - std::count(blocks.begin(), blocks.end(), Block::Air));
    const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
    const Block* block = blocks.data();
    for (std::int64_t y = 0; y < model.size.y; ++y) {
        for (std::int64_t z = 0; z < model.size.z; ++z) {
            for (std::int64_t x = 0; x < model.size.x; ++x, ++block) {
                if (*block != Block::Air)
                    voxels.push_back({byte(x), byte(model.size.z - 1 - z), byte(y), byte(*block)});
            }
        }
    }
    return voxels;
}

/// Where a model's middle voxel goes. The whole scene is centred over the origin. It stands on the ground plane, unless
/// it would then pass the top of MagicaVoxel's world, in which case it is centred on that plane.
std::string translation(const Region& model, const Region& whole) {
    constexpr std::int64_t kWorldHeight = 1000;
    const std::int64_t sunk = whole.size.y > kWorldHeight ? whole.size.y / 2 : 0;
    return fmt::format("{} {} {}", model.min.x - whole.min.x + model.size.x / 2 - whole.size.x / 2,
                       whole.last().z - model.last().z + model.size.z / 2 - whole.size.z / 2,
                       model.min.y - whole.min.y + model.size.y / 2 - sunk);
}

/// A root transform holds a group, which holds a transform and a shape for each model.
std::string sceneGraph(std::span<const Region> models, const Region& whole) {
    std::string group = integers({1, 0, std::ssize(models)});
    std::string children;
    for (std::int64_t i = 0; i < std::ssize(models); ++i) {
        const std::int64_t node = 2 + 2 * i;
        group += integers({node});
        children += section(
            "nTRN", integers({node, 0, node + 1, -1, 0, 1}) + dictionary({"_t", translation(models[i], whole)}));
        children += section("nSHP", integers({node + 1, 0, 1, i, 0}));
    }
    return section("nTRN", integers({0, 0, 1, -1, -1, 1, 0})) + section("nGRP", group) + children +
           section("LAYR", integers({0}) + dictionary({"_name", "terrain"}) + integers({-1}));
}

std::string colours(const BlockTable& blocks) {
    std::string entries(BlockTable::kIdCount * 4, '\0');
    for (const Block id : blocks.ids().subspan(1)) {  // Air has no entry: the first is colour index 1.
        const Pixel rgb = toPixel(blocks[id].look.colour);
        entries.replace((static_cast<std::size_t>(id) - 1) * 4, 4, std::string(rgb.begin(), rgb.end()) + '\xFF');
    }
    return section("RGBA", entries) + section("MATL", integers({static_cast<int>(Block::Water)}) +
                                                          dictionary({"_type", "_glass", "_trans", "0.6"}));
}

}  // namespace

Written exportVox(const ExportJob& job) {
    OutputFile file(job.request.path);
    file.allowSeeking();
    const auto header = [](std::int64_t size) { return "VOX " + integers({150}) + "MAIN" + integers({0, size}); };
    file.write(header(0));
    std::int64_t written = 0;
    const auto append = [&](std::string_view bytes) {
        file.write(bytes);
        written += std::ssize(bytes);
    };

    const std::vector<Region> models = splitIntoModels(job.request.region);
    std::vector<Region> kept;
    bool anyVoxel = false;
    parallelInOrder(models.size(), job.threads, job.progress, [&](std::size_t index) {
        return [&, index, voxels = listVoxels(job.terrain, models[index])] {
            // Models of nothing but air are left out, but a file needs one.
            if (voxels.empty() && !(kept.empty() && index + 1 == models.size())) return;
            anyVoxel |= !voxels.empty();
            const Region& model = kept.emplace_back(models[index]);
            append(section("SIZE", integers({model.size.x, model.size.z, model.size.y})));
            append("XYZI" + integers({4 + 4 * std::ssize(voxels), 0, std::ssize(voxels)}));
            append({reinterpret_cast<const char*>(voxels.data()), voxels.size() * sizeof(Voxel)});
        };
    });
    append(sceneGraph(kept, job.request.region) + colours(job.terrain.blocks()));
    file.seek(0);
    file.write(header(written));
    file.commit();
    return anyVoxel ? Written::Something : Written::Nothing;
}

}  // namespace yonder
