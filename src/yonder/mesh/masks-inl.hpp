// A chunk as bit masks, and the SIMD passes that make them. Highway compiles this file once per SIMD target.
#if defined(YONDER_MESH_MASKS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef YONDER_MESH_MASKS_INL
#undef YONDER_MESH_MASKS_INL
#else
#define YONDER_MESH_MASKS_INL
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "yonder/mesh/mesh.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// One bit for each voxel of a column, along Y.
using Bits = std::uint64_t;

inline constexpr int kSide = Chunk::kPadded;
inline constexpr int kColumns = kSide * kSide;
inline constexpr Bits kInner = ~Bits{0} >> 2 << 1;  ///< The bits of all voxels but the two of the border.

HWY_INLINE int lowestBit(Bits bits) {
    return static_cast<int>(hwy::Num0BitsBelowLS1Bit_Nonzero64(bits));
}

/// A mask for each column, with spare columns at both ends so that the border's neighbours can be read.
struct Masks {
    alignas(64) Bits storage[kColumns + 16];

    Bits* columns() { return storage + 8; }
};

/// The axes of a face, as steps between columns. A step of 0 is Y, which moves between bits instead.
template <Face F>
struct Axes {
    static constexpr int kNormalAxis = static_cast<int>(F) / 2;
    static constexpr int kSign = static_cast<int>(F) % 2 == 1 ? 1 : -1;
    static constexpr int kNormal = std::array{1, 0, kSide}[kNormalAxis];
    static constexpr int kU = kNormalAxis == 1 ? 1 : 0;
    static constexpr int kV = kNormalAxis == 2 ? 1 : kSide;

    /// The step in columns, and in bits, to a voxel in the layer that the face looks at.
    static constexpr int columnsTo(int u, int v) { return kSign * kNormal + u * kU + v * kV; }
    static constexpr int bitsTo(int u) { return kNormalAxis == 1 ? kSign : u; }
};

struct ChunkMasks {
    Masks opaque, water, filled;  ///< `filled` is opaque or water.
    Masks sameY, sameX, sameZ;    ///< The voxel holds the same block as the one before it on that axis.
    /// For one direction of face: the faces that are not yet in a quad, and those that may join the face before them
    /// along U and along V.
    Masks faces, joinU, joinV;
    /// The same three masks with X and Y exchanged. They are all zero between one direction and the next.
    Masks turnedFaces, turnedU, turnedV;
    Bits occupied[kSide];  ///< For each Z, the X of every column that has faces.
};

template <class Tag, class Mask>
HWY_INLINE Bits bitsOf(Tag tag, Mask mask) {
    std::uint8_t bytes[8] = {};
    hn::StoreMaskBits(tag, mask, bytes);
    Bits bits = 0;
    std::memcpy(&bits, bytes, sizeof bits);
    return bits;
}

inline constexpr hn::CappedTag<std::int8_t, kSide> kBlocks;
inline constexpr hn::CappedTag<Bits, 8> kMasks;
inline constexpr int kBlockLanes = static_cast<int>(hn::MaxLanes(kBlocks));
inline constexpr int kMaskLanes = static_cast<int>(hn::MaxLanes(kMasks));

/// Makes the masks in one pass over the voxels. After it, only the first voxel of each quad is read again.
template <bool Water>
void classifyColumns(const Block* voxels, ChunkMasks& masks) {
    const auto waterId = hn::Set(kBlocks, static_cast<std::int8_t>(Block::Water));
    // Air is 0 and water is 1, so a block is opaque if any higher bit of its id is set.
    const auto higherBits = hn::Not(waterId);
    for (int column = 0; column < kColumns; ++column) {
        const auto* blocks = reinterpret_cast<const std::int8_t*>(voxels) + column * kSide;
        // The first row is border and has no faces, so what it is compared with does not matter.
        const int back = column < kSide ? 0 : 1;
        Bits clear = 0, water = 0, sameY = 0, sameX = 0, sameZ = 0;
        for (int y = 0; y < kSide; y += kBlockLanes) {
            const auto here = hn::Load(kBlocks, blocks + y);
            clear |= bitsOf(kBlocks, hn::Eq(hn::And(here, higherBits), hn::Zero(kBlocks))) << y;
            if constexpr (Water) water |= bitsOf(kBlocks, hn::Eq(here, waterId)) << y;
            sameY |= bitsOf(kBlocks, hn::Eq(here, hn::LoadU(kBlocks, blocks + y - back))) << y;
            sameX |= bitsOf(kBlocks, hn::Eq(here, hn::Load(kBlocks, blocks + y - back * kSide))) << y;
            sameZ |= bitsOf(kBlocks, hn::Eq(here, hn::Load(kBlocks, blocks + y - back * kColumns))) << y;
        }
        masks.opaque.columns()[column] = ~clear;
        masks.sameY.columns()[column] = sameY;
        masks.sameX.columns()[column] = sameX;
        masks.sameZ.columns()[column] = sameZ;
        if constexpr (Water) {
            masks.water.columns()[column] = water;
            masks.filled.columns()[column] = water | ~clear;
        }
    }
}

/// For each voxel of some columns, the bit of the voxel at (U, V) in the layer that its face looks at.
template <Face F, int U, int V>
HWY_INLINE auto facing(const Bits* columns) {
    const auto bits = hn::LoadU(kMasks, columns + Axes<F>::columnsTo(U, V));
    if constexpr (Axes<F>::bitsTo(U) == 0) return bits;
    if constexpr (Axes<F>::bitsTo(U) > 0) return hn::ShiftRight<1>(bits);
    if constexpr (Axes<F>::bitsTo(U) < 0) return hn::ShiftLeft<1>(bits);
}

/// Marks the faces of `solid` that `hiding` leaves in view. Returns how many columns have any.
template <Face F>
int findFaces(const Bits* solid, const Bits* hiding, ChunkMasks& masks) {
    int count = 0;
    Bits* faces = masks.faces.columns();
    for (int z = 1; z <= kChunkSize; ++z) {
        Bits empty = 0;
        for (int x = 0; x < kSide; x += kMaskLanes) {
            const int column = z * kSide + x;
            const auto found = hn::AndNot(facing<F, 0, 0>(hiding + column),
                                          hn::And(hn::Load(kMasks, solid + column), hn::Set(kMasks, kInner)));
            hn::Store(found, kMasks, faces + column);
            empty |= bitsOf(kMasks, hn::Eq(found, hn::Zero(kMasks))) << x;
        }
        // Empty borders stop every quad at the chunk's edge.
        faces[z * kSide] = faces[z * kSide + kSide - 1] = 0;
        masks.occupied[z] = ~empty & kInner;
        count += static_cast<int>(hwy::PopCount(masks.occupied[z]));
    }
    return count;
}

/// Two faces may join when they show the same block and the opaque voxels around both do not change along the way,
/// for then their corners are shaded alike.
template <Face F>
void findShadedJoins(const Bits* sameU, const Bits* sameV, ChunkMasks& masks) {
    const auto varies = [](auto a, auto b, auto c) HWY_ATTR { return hn::Or(hn::Xor(a, b), hn::Xor(b, c)); };
    Bits* evenU = masks.joinU.columns();
    Bits* evenV = masks.joinV.columns();
    for (int column = kSide; column < kColumns - kSide; column += kMaskLanes) {
        const Bits* opaque = masks.opaque.columns() + column;
        const auto a = facing<F, -1, -1>(opaque), b = facing<F, 0, -1>(opaque), c = facing<F, 1, -1>(opaque);
        const auto d = facing<F, -1, 0>(opaque), e = facing<F, 0, 0>(opaque), f = facing<F, 1, 0>(opaque);
        const auto g = facing<F, -1, 1>(opaque), h = facing<F, 0, 1>(opaque), i = facing<F, 1, 1>(opaque);
        hn::Store(hn::Not(hn::Or3(varies(a, b, c), varies(d, e, f), varies(g, h, i))), kMasks, evenU + column);
        hn::Store(hn::Not(hn::Or3(varies(a, d, g), varies(b, e, h), varies(c, f, i))), kMasks, evenV + column);
    }
    // This loop runs backwards, so that each column's predecessor is still as the loop above left it.
    for (int column = kColumns - kSide - kMaskLanes; column >= kSide; column -= kMaskLanes) {
        const auto u = hn::Load(kMasks, evenU + column);
        const auto beforeU = Axes<F>::kU == 0 ? hn::ShiftLeft<1>(u) : hn::LoadU(kMasks, evenU + column - 1);
        const auto v = hn::And(hn::Load(kMasks, evenV + column), hn::LoadU(kMasks, evenV + column - Axes<F>::kV));
        hn::Store(hn::And(hn::And(u, beforeU), hn::Load(kMasks, sameU + column)), kMasks, evenU + column);
        hn::Store(hn::And(v, hn::Load(kMasks, sameV + column)), kMasks, evenV + column);
    }
}

/// Transposes the faces of floors or ceilings into masks whose bits run along X, so that they merge as walls do.
/// `occupied` then has a bit for each Y, and not for each X.
HWY_INLINE void turnAlongX(const Bits* joinU, const Bits* joinV, ChunkMasks& masks) {
    for (int z = 1; z <= kChunkSize; ++z) {
        Bits heights = 0;
        for (Bits todo = masks.occupied[z]; todo != 0; todo &= todo - 1) {
            const int x = lowestBit(todo);
            const Bits u = joinU[z * kSide + x], v = joinV[z * kSide + x];
            Bits faces = std::exchange(masks.faces.columns()[z * kSide + x], 0);
            heights |= faces;
            do {
                const int y = lowestBit(faces);
                masks.turnedFaces.columns()[z * kSide + y] |= Bits{1} << x;
                masks.turnedU.columns()[z * kSide + y] |= (u >> y & 1) << x;
                masks.turnedV.columns()[z * kSide + y] |= (v >> y & 1) << x;
                faces &= faces - 1;
            } while (faces != 0);
        }
        masks.occupied[z] = heights;
    }
}

/// Marks the voxels on one of the chunk's four upright sides that the border hides.
template <Face F>
void findCap(ChunkMasks& masks) {
    using A = Axes<F>;
    constexpr int kLayer = A::kSign > 0 ? kChunkSize : 1;
    const Bits* opaque = masks.opaque.columns();
    std::fill_n(masks.occupied, kSide, 0);
    for (int along = 1; along <= kChunkSize; ++along) {
        const int x = A::kNormalAxis == 0 ? kLayer : along;
        const int z = A::kNormalAxis == 0 ? along : kLayer;
        const int column = z * kSide + x;
        masks.faces.columns()[column] = opaque[column] & opaque[column + A::columnsTo(0, 0)] & kInner;
        masks.occupied[z] |= Bits{1} << x;
    }
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
