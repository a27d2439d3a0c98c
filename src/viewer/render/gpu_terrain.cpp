#include "viewer/render/gpu_terrain.hpp"

#include <fmt/format.h>

#include "viewer/render/shaders.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

constexpr int kAtlasWidth = kAtlasColumns * SurfaceMap::kSide;
constexpr int kAtlasHeight = kTileCount / kAtlasColumns * SurfaceMap::kSide;

int requireLimit(GLenum name, std::string_view what, int least) {
    const int limit = gl::queryLimit(name);
    if (limit < least)
        throw EnvironmentError(fmt::format("this graphics driver's {} is {}; Yonder needs {}", what, limit, least));
    return limit;
}

}  // namespace

GpuTerrain::BufferTexture::BufferTexture(GLenum format, std::size_t bytes) {
    glBindBuffer(GL_TEXTURE_BUFFER, buffer.id());
    glBufferData(GL_TEXTURE_BUFFER, static_cast<GLsizeiptr>(bytes), nullptr, GL_DYNAMIC_DRAW);
    bindTexture(Unit::Scratch, GL_TEXTURE_BUFFER, texture.id());
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer.id());
}

void GpuTerrain::BufferTexture::write(std::size_t offset, std::span<const std::byte> bytes) const {
    glBindBuffer(GL_TEXTURE_BUFFER, buffer.id());
    glBufferSubData(GL_TEXTURE_BUFFER, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(bytes.size()),
                    bytes.data());
}

// The worst chunk, a 3D chequerboard, has about 715,000 quads, and must fit in one arena.
GpuTerrain::GpuTerrain()
    : arenaQuads_(std::min(requireLimit(GL_MAX_TEXTURE_BUFFER_SIZE, "largest buffer texture", 1 << 20), 1 << 22)),
      slots_(GL_RGBA32I, kSlotCount * sizeof(ChunkSlot)) {
    requireLimit(GL_MAX_TEXTURE_SIZE, "largest texture", kAtlasWidth);
    bindTexture(Unit::Scratch, GL_TEXTURE_2D, atlas_.id());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, kAtlasWidth, kAtlasHeight, 0, GL_RGBA, GL_UNSIGNED_SHORT, nullptr);
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
    bindTexture(Unit::Scratch, GL_TEXTURE_2D, openingAtlas_.id());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, kAtlasWidth, kAtlasHeight, 0, GL_RED, GL_UNSIGNED_BYTE, nullptr);
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);

    writeSurface(0, {});  // Drivers find the memory at the first write, which should not hold up the first terrain.

    std::vector<std::uint16_t> indices;
    for (std::uint32_t quad = 0; quad < kQuadsPerDraw; ++quad) {
        for (const int corner : {0, 1, 2, 2, 1, 3}) indices.push_back(static_cast<std::uint16_t>(quad * 4 + corner));
    }
    glBindVertexArray(vertexArray_.id());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.id());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(std::uint16_t)),
                 indices.data(), GL_STATIC_DRAW);
}

std::uint32_t GpuTerrain::addArena() {
    arenas_.emplace_back(GL_RG32UI, arenaQuads_ * sizeof(Quad));
    return arenaQuads_;
}

void GpuTerrain::writeQuads(std::size_t arena, std::uint32_t first, std::span<const std::uint64_t> quads) {
    arenas_[arena].write(first * sizeof(Quad), std::as_bytes(quads));
}

void GpuTerrain::writeSlot(std::uint32_t slot, const ChunkSlot& contents) {
    slots_.write(slot * sizeof(ChunkSlot), std::as_bytes(std::span(&contents, 1)));
}

void GpuTerrain::writeSurface(std::uint32_t tile, const SurfaceMap& surface) {
    constexpr int kSide = SurfaceMap::kSide;
    const auto index = static_cast<int>(tile);
    const auto write = [&](const gl::Texture& atlas, GLenum format, GLenum type, const void* texels) {
        bindTexture(Unit::Scratch, GL_TEXTURE_2D, atlas.id());
        glTexSubImage2D(GL_TEXTURE_2D, 0, index % kAtlasColumns * kSide, index / kAtlasColumns * kSide, kSide, kSide,
                        format, type, texels);
    };
    write(atlas_, GL_RGBA, GL_UNSIGNED_SHORT, surface.texels.data());
    write(openingAtlas_, GL_RED, GL_UNSIGNED_BYTE, surface.openings.data());
}

int GpuTerrain::draw(const DrawList& list) {
    glBindVertexArray(vertexArray_.id());
    bindTexture(Unit::Slots, GL_TEXTURE_BUFFER, slots_.texture.id());
    bindTexture(Unit::SurfaceAtlas, GL_TEXTURE_2D, atlas_.id());
    bindTexture(Unit::OpeningAtlas, GL_TEXTURE_2D, openingAtlas_.id());
    int calls = 0;
    for (std::size_t arena = 0; arena < list.batches().size(); ++arena) {
        const DrawList::Batch& batch = list.batches()[arena];
        if (batch.indexCounts.empty()) continue;
        zeroOffsets_.resize(batch.indexCounts.size());
        bindTexture(Unit::Quads, GL_TEXTURE_BUFFER, arenas_[arena].texture.id());
        glMultiDrawElementsBaseVertex(GL_TRIANGLES, batch.indexCounts.data(), GL_UNSIGNED_SHORT, zeroOffsets_.data(),
                                      static_cast<GLsizei>(batch.indexCounts.size()), batch.baseVertices.data());
        ++calls;
    }
    return calls;
}

}  // namespace yonder
