#include "viewer/render/store/gpu_terrain.hpp"

#include <fmt/format.h>

#include <bit>

#include "viewer/render/common/bindings.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

constexpr int kAtlasWidth = kAtlasColumns * SurfaceMap::kSide;
constexpr int kAtlasHeight = kTileCount / kAtlasColumns * SurfaceMap::kSide;

// The worst chunk, a 3D chequerboard, has about 715,000 quads, and must fit in one arena.
constexpr int kArenaRows = 1024;
constexpr std::uint32_t kArenaQuads = GpuTerrain::kRowLength * kArenaRows;
constexpr int kTexelsPerSlot = 2;

gl::Texture makeTexture(GLint storage, GLenum format, GLenum type, int width, int height, GLint filter) {
    if (const int limit = gl::queryLimit(GL_MAX_TEXTURE_SIZE); limit < width)
        throw EnvironmentError(
            fmt::format("this graphics driver's largest texture is {}; Yonder needs {}", limit, width));
    gl::Texture texture;
    bindTexture(Unit::Scratch, GL_TEXTURE_2D, texture.id());
    glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, format, type, nullptr);
    gl::setSampling(GL_TEXTURE_2D, filter, filter, GL_CLAMP_TO_EDGE);
    return texture;
}

gl::Uploader::Patch patchOf(const gl::Texture& atlas, std::uint32_t tile, GLenum format, GLenum type) {
    constexpr int kSide = SurfaceMap::kSide;
    const int x = static_cast<int>(tile) % kAtlasColumns * kSide, y = static_cast<int>(tile) / kAtlasColumns * kSide;
    return {atlas.id(), x, y, kSide, kSide, format, type};
}

}  // namespace

GpuTerrain::GpuTerrain()
    : slots_(makeTexture(GL_RGBA32I, GL_RGBA_INTEGER, GL_INT, kRowLength, kSlotCount * kTexelsPerSlot / kRowLength,
                         GL_NEAREST)),
      heightAtlas_(makeTexture(GL_RG16F, GL_RG, GL_HALF_FLOAT, kAtlasWidth, kAtlasHeight, GL_LINEAR)),
      lookAtlas_(makeTexture(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, kAtlasWidth, kAtlasHeight, GL_LINEAR)),
      coverAtlas_(makeTexture(GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, kAtlasWidth, kAtlasHeight, GL_NEAREST)) {
    // Drivers allocate a texture at its first write. Writing now keeps that from holding up the first terrain.
    GpuTerrain::writeSurface(0, {});
    uploader_.flush();

    // An index is four times a quad's place in its arena, plus the corner. So no draw needs a base vertex.
    constexpr std::array<std::uint32_t, kIndicesPerQuad> kCorners{0, 1, 2, 2, 1, 3};
    std::vector<std::uint32_t> indices(kArenaQuads * kCorners.size());
    for (std::size_t i = 0; i < indices.size(); i += kCorners.size()) {
        for (std::size_t k = 0; k < kCorners.size(); ++k)
            indices[i + k] = static_cast<std::uint32_t>(i / kCorners.size() * 4) + kCorners[k];
    }
    glBindVertexArray(vertexArray_.id());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.id());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(std::uint32_t)),
                 indices.data(), GL_STATIC_DRAW);
}

std::uint32_t GpuTerrain::addArena() {
    arenas_.push_back(makeTexture(GL_RG32UI, GL_RG_INTEGER, GL_UNSIGNED_INT, kRowLength, kArenaRows, GL_NEAREST));
    return kArenaQuads;
}

void GpuTerrain::write(const gl::Uploader::Patch& patch, std::span<const std::byte> texels) {
    selectUnit(Unit::Scratch);
    uploader_.add(patch, texels);
}

/// A run of quads is the end of one row, some whole rows, and the start of another.
void GpuTerrain::writeQuads(std::size_t arena, std::uint32_t first, std::span<const std::uint64_t> quads) {
    for (auto at = static_cast<int>(first); !quads.empty();) {
        const auto left = static_cast<int>(quads.size());
        const int width = std::min(left, kRowLength - at % kRowLength);
        const int rows = width == kRowLength ? left / kRowLength : 1;
        write({arenas_[arena].id(), at % kRowLength, at / kRowLength, width, rows, GL_RG_INTEGER, GL_UNSIGNED_INT},
              std::as_bytes(quads.first(width * rows)));
        quads = quads.subspan(width * rows);
        at += width * rows;
    }
}

void GpuTerrain::writeSlot(std::uint32_t slot, const ChunkSlot& contents) {
    const int at = static_cast<int>(slot) * kTexelsPerSlot;
    write({slots_.id(), at % kRowLength, at / kRowLength, kTexelsPerSlot, 1, GL_RGBA_INTEGER, GL_INT},
          std::as_bytes(std::span(&contents, 1)));
}

void GpuTerrain::writeHeights(std::uint32_t tile, const SurfaceMap::AllHeights& heights) {
    write(patchOf(heightAtlas_, tile, GL_RG, GL_HALF_FLOAT), std::as_bytes(std::span(heights)));
}

void GpuTerrain::writeSurface(std::uint32_t tile, const SurfaceMap& surface) {
    GpuTerrain::writeHeights(tile, surface.heights);
    write(patchOf(lookAtlas_, tile, GL_RGBA, GL_UNSIGNED_BYTE), std::as_bytes(std::span(surface.looks)));
    write(patchOf(coverAtlas_, tile, GL_RED_INTEGER, GL_UNSIGNED_INT), std::as_bytes(std::span(surface.covers)));
}

GpuTerrain::WaterAtlases::WaterAtlases(int rows)
    : levels(makeTexture(GL_RGBA16UI, GL_RGBA_INTEGER, GL_UNSIGNED_SHORT, kAtlasWidth, rows, GL_NEAREST)),
      currents(makeTexture(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, kAtlasWidth, rows, GL_LINEAR)),
      height(rows) {}

void GpuTerrain::growWater(int height) {
    WaterAtlases grown(height);
    uploader_.flush();
    const gl::Framebuffer source;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source.id());
    for (const auto atlas : {&WaterAtlases::levels, &WaterAtlases::currents}) {
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, (water_.*atlas).id(), 0);
        bindTexture(Unit::Scratch, GL_TEXTURE_2D, (grown.*atlas).id());
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, kAtlasWidth, water_.height);
    }
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    water_ = std::move(grown);
}

void GpuTerrain::writeWater(std::uint32_t tile, const WaterMap& water) {
    static_assert(WaterMap::kSide == SurfaceMap::kSide);
    const std::uint32_t needed = (tile / kAtlasColumns + 1) * WaterMap::kSide;
    // A power of two keeps a texel's place exact, whatever the size.
    if (static_cast<int>(needed) > water_.height) growWater(static_cast<int>(std::bit_ceil(needed)));
    write(patchOf(water_.levels, tile, GL_RGBA_INTEGER, GL_UNSIGNED_SHORT), std::as_bytes(std::span(water.levels)));
    write(patchOf(water_.currents, tile, GL_RGBA, GL_UNSIGNED_BYTE), std::as_bytes(std::span(water.currents)));
}

int GpuTerrain::draw(const DrawList& list) {
    selectUnit(Unit::Scratch);
    uploader_.flush();
    glBindVertexArray(vertexArray_.id());
    bindTexture(Unit::Slots, GL_TEXTURE_2D, slots_.id());
    bindTexture(Unit::HeightAtlas, GL_TEXTURE_2D, heightAtlas_.id());
    bindTexture(Unit::LookAtlas, GL_TEXTURE_2D, lookAtlas_.id());
    bindTexture(Unit::CoverAtlas, GL_TEXTURE_2D, coverAtlas_.id());
    bindTexture(Unit::WaterLevels, GL_TEXTURE_2D, water_.levels.id());
    bindTexture(Unit::Currents, GL_TEXTURE_2D, water_.currents.id());
    int calls = 0;
    for (const DrawList::Batch& batch : list.batches()) {
        bindTexture(Unit::Quads, GL_TEXTURE_2D, arenas_[batch.arena].id());
        calls += gl::drawParts(batch.indexCounts, batch.indexOffsets);
    }
    return calls;
}

}  // namespace yonder
