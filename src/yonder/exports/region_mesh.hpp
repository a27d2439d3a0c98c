#pragma once

#include <array>
#include <vector>

#include "yonder/exports/export.hpp"
#include "yonder/mesh/mesh.hpp"

namespace yonder {

/// One chunk's share of a region's surface.
struct MeshPiece {
    static constexpr float kToneSteps = 127;

    ChunkKey key;
    std::vector<Quad> quads;
    std::vector<std::int8_t> tones;  ///< Each quad's foliageTone, times kToneSteps.
};

/// The surface of a region with everything outside it taken as air, which closes its sides. It stays packed, at a
/// seventeenth of the size that it has in a file.
struct RegionMesh {
    std::vector<MeshPiece> ground, water;
};

/// Throws InputError as soon as there are more than `mostQuads`.
RegionMesh meshRegion(const ExportJob& job, std::size_t mostQuads);

/// A quad's corners in blocks from the region's own. Coarse voxels that stick out of the region are cut back to it.
std::array<std::array<float, 3>, 4> cornersWithin(const Region& region, ChunkKey key, Quad quad);

}  // namespace yonder
