#pragma once

#include "viewer/gl/objects.hpp"
#include "viewer/render/draw_list.hpp"

namespace yonder {

/// Terrain on the GPU: a few large buffers of quads, a table of chunks, and an atlas of surface maps.
class GpuTerrain : public TerrainMemory {
public:
    /// Throws EnvironmentError if the driver's limits are too small.
    GpuTerrain();

    std::uint32_t addArena() override;
    void writeQuads(std::size_t arena, std::uint32_t first, std::span<const std::uint64_t> quads) override;
    void writeSlot(std::uint32_t slot, const ChunkSlot& contents) override;
    void writeSurface(std::uint32_t tile, const SurfaceMap& surface) override;

    /// Draws with the current program, and returns how many calls that took.
    int draw(const DrawList& list);

private:
    struct BufferTexture {
        BufferTexture(GLenum format, std::size_t bytes);
        void write(std::size_t offset, std::span<const std::byte> bytes) const;

        gl::Buffer buffer;
        gl::Texture texture;
    };

    std::uint32_t arenaQuads_;
    std::vector<BufferTexture> arenas_;
    BufferTexture slots_;
    gl::Texture atlas_, openingAtlas_;
    gl::VertexArray vertexArray_;
    gl::Buffer indices_;
    std::vector<const void*> zeroOffsets_;
};

}  // namespace yonder
