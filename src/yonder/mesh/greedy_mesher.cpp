// Greedy meshing on bit masks: take the first face left, stretch it along U, stretch that along V, clear it.
#include <algorithm>
#include <utility>

#include "yonder/base/system.hpp"
#include "yonder/mesh/mesh.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/mesh/greedy_mesher.cpp"
#include <hwy/foreach_target.h>

#include "yonder/mesh/masks-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

/// The ambient occlusion of a face's four corners, for each 3x3 pattern of opaque voxels in front of it. Bit 3v + u of
/// a pattern is the voxel at (u, v).
inline constexpr auto kOcclusion = [] {
    std::array<std::uint8_t, 512> table{};
    for (int pattern = 0; pattern < 512; ++pattern) {
        for (int corner = 0; corner < 4; ++corner) {
            const int u = corner % 2 * 2;
            const int v = corner / 2 * 2;
            const int sides = (pattern >> (3 + u) & 1) + (pattern >> (3 * v + 1) & 1);
            const int shade = sides == 2 ? 3 : sides + (pattern >> (3 * v + u) & 1);
            table[pattern] = static_cast<std::uint8_t>(table[pattern] | shade << 2 * corner);
        }
    }
    return table;
}();

template <Face F>
HWY_INLINE std::uint32_t occlusionAt(const Bits* opaque, int y) {
    using A = Axes<F>;
    Bits pattern = 0;
    for (int v = -1; v <= 1; ++v) {
        if constexpr (A::kU == 0) {
            pattern |= (opaque[A::columnsTo(0, v)] >> (y - 1) & 7) << 3 * (v + 1);
        } else {
            for (int u = -1; u <= 1; ++u)
                pattern |= (opaque[A::columnsTo(u, v)] >> (y + A::kSign) & 1) << (3 * v + u + 4);
        }
    }
    return kOcclusion[pattern];
}

struct Extent {
    int width = 1;
    int height = 1;
};

/// Grows a quad from the face at bit `first`, and clears the faces that it takes. U runs along the bits of a mask, so a
/// whole row of faces is found and tested at once.
template <int StepV>
HWY_INLINE Extent growQuad(Bits& left, Bits* faces, const Bits* joinU, const Bits* joinV, int first) {
    Extent extent;
    extent.width += lowestBit(~((left & *joinU) >> 1 >> first));
    const Bits row = ((Bits{1} << extent.width) - 1) << first;
    left ^= row;
    for (int next = StepV; (faces[next] & joinV[next] & row) == row; next += StepV, ++extent.height) faces[next] ^= row;
    return extent;
}

/// Meshes chunks. It reuses its masks and its buffer of quads from chunk to chunk, so each thread has its own.
class Mesher {
public:
    Mesh run(const Block* voxels, MeshOptions options) {
        voxels_ = voxels;
        used_ = 0;
        options.water ? classifyColumns<true>(voxels, masks_) : classifyColumns<false>(voxels, masks_);
        Mesh mesh;
        // Opaque faces.
        eachFace([&]<Face F>() HWY_ATTR {
            mesh.groupStart[static_cast<int>(F)] = used_;
            if (findFaces<F>(masks_.opaque.columns(), masks_.opaque.columns(), masks_) == 0) return;
            options.occlusion ? merge<F, true>() : merge<F, false>();
        });
        // Caps.
        eachFace([&]<Face F>() HWY_ATTR {
            mesh.groupStart[Mesh::kFirstCapGroup + static_cast<int>(F)] = used_;
            if (!options.caps || Axes<F>::kNormalAxis == 1) return;
            findCap<F>(masks_);
            merge<F, false>();
        });
        // Water.
        mesh.groupStart[Mesh::kWaterGroup] = used_;
        eachFace([&]<Face F>() HWY_ATTR {
            if (options.water && findFaces<F>(masks_.water.columns(), masks_.filled.columns(), masks_) != 0)
                merge<F, false>();
        });
        mesh.groupStart.back() = used_;
        mesh.quads.assign(quads_.data(), quads_.data() + used_);
        return mesh;
    }

private:
    template <class Action>
    static void eachFace(Action action) {
        action.template operator()<Face::NegX>();
        action.template operator()<Face::PosX>();
        action.template operator()<Face::NegY>();
        action.template operator()<Face::PosY>();
        action.template operator()<Face::NegZ>();
        action.template operator()<Face::PosZ>();
    }

    /// Turns `masks_.faces` into quads, and leaves it clear.
    template <Face F, bool Shaded>
    HWY_NOINLINE void merge() {
        using A = Axes<F>;
        const Bits* joinU = (A::kU == 0 ? masks_.sameY : masks_.sameX).columns();
        const Bits* joinV = (A::kV == 1 ? masks_.sameX : masks_.sameZ).columns();
        if constexpr (Shaded) {
            findShadedJoins<F>(joinU, joinV, masks_);
            joinU = masks_.joinU.columns();
            joinV = masks_.joinV.columns();
        }
        constexpr bool kIsFloor = A::kNormalAxis == 1;  // Or a ceiling.
        Bits* faces = masks_.faces.columns();
        if constexpr (kIsFloor) {
            turnAlongX(joinU, joinV, masks_);
            faces = masks_.turnedFaces.columns();
            joinU = masks_.turnedU.columns();
            joinV = masks_.turnedV.columns();
        }
        const Block* voxels = voxels_;
        for (int z = 1; z <= kChunkSize; ++z) {
            if (quads_.size() < used_ + kColumns) quads_.resize(2 * (used_ + kColumns));
            Quad* out = quads_.data() + used_;
            for (Bits todo = masks_.occupied[z]; todo != 0; todo &= todo - 1) {
                const int across = lowestBit(todo);
                const int row = z * kSide + across;
                for (Bits left = std::exchange(faces[row], 0); left != 0;) {
                    const int along = lowestBit(left);
                    const Extent extent = growQuad<A::kV>(left, faces + row, joinU + row, joinV + row, along);
                    const int column = kIsFloor ? z * kSide + along : row;
                    const int y = kIsFloor ? across : along;
                    *out++ = Quad(column * kSide + y, extent.width, extent.height, F, voxels[column * kSide + y],
                                  Shaded ? occlusionAt<F>(masks_.opaque.columns() + column, y) : 0);
                }
                if constexpr (kIsFloor) masks_.turnedU.columns()[row] = masks_.turnedV.columns()[row] = 0;
            }
            used_ = static_cast<std::uint32_t>(out - quads_.data());
        }
    }

    ChunkMasks masks_{};
    const Block* voxels_ = nullptr;
    std::vector<Quad> quads_;
    std::uint32_t used_ = 0;
};

Mesh meshVoxels(const Block* voxels, MeshOptions options) {
    return os::threadScratch<Mesher>().run(voxels, options);
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder {
namespace {

/// A chunk of one block has no faces, and so at most its four caps.
Mesh meshUniform(Block block, MeshOptions options) {
    Mesh mesh;
    if (!options.caps || !isOpaque(block)) return mesh;
    for (int group = 0; group < kFaceCount; ++group) {
        const auto face = static_cast<Face>(group);
        const auto layer = [&](Face side) { return face == side ? kChunkSize - 1 : 0; };
        if (face != Face::NegY && face != Face::PosY) {
            mesh.quads.emplace_back(Chunk::index(layer(Face::PosX), 0, layer(Face::PosZ)), kChunkSize, kChunkSize, face,
                                    block, 0);
        }
        mesh.groupStart[Mesh::kFirstCapGroup + group + 1] = static_cast<std::uint32_t>(mesh.quads.size());
    }
    mesh.groupStart.back() = mesh.groupStart[Mesh::kWaterGroup];
    return mesh;
}

}  // namespace

Mesh meshChunk(const Chunk& chunk, MeshOptions options) {
    if (const auto block = chunk.uniform()) return meshUniform(*block, options);
    return YONDER_ACTIVE_KERNEL(meshVoxels)(chunk.voxels().data(), options);
}

}  // namespace yonder
#endif
