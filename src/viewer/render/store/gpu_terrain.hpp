#pragma once

#include "viewer/gl/uploader.hpp"
#include "viewer/render/store/draw_list.hpp"

namespace yonder {

/// Terrain on the GPU: textures of quads, a table of chunks, and an atlas of surface maps.
class GpuTerrain : public TerrainMemory {
public:
    /// Quads and slots are lists, laid out in rows of this many texels.
    static constexpr int kRowLength = 1024;

    /// Throws EnvironmentError if the driver's limits are too small.
    GpuTerrain();

    std::uint32_t addArena() override;
    void writeQuads(std::size_t arena, std::uint32_t first, std::span<const std::uint64_t> quads) override;
    void writeSlot(std::uint32_t slot, const ChunkSlot& contents) override;
    void writeSurface(std::uint32_t tile, const SurfaceMap& surface) override;
    void writeHeights(std::uint32_t tile, const SurfaceMap::AllHeights& heights) override;
    void writeWater(std::uint32_t tile, const WaterMap& water) override;

    /// Draws with the current program, and returns how many calls that took.
    int draw(const DrawList& list);

private:
    struct WaterAtlases {
        explicit WaterAtlases(int rows);

        gl::Texture levels, currents;
        int height;
    };

    void growWater(int height);
    void write(const gl::Uploader::Patch& patch, std::span<const std::byte> texels);

    std::vector<gl::Texture> arenas_;
    gl::Texture slots_, heightAtlas_, lookAtlas_, coverAtlas_;
    WaterAtlases water_{1};  ///< Many worlds have no rivers or lakes, so these atlases grow as they are used.
    gl::Uploader uploader_;
    gl::VertexArray vertexArray_;
    gl::Buffer indices_;
};

}  // namespace yonder
