#pragma once

#include <glm/glm.hpp>

#include "viewer/render/store/lamps.hpp"
#include "viewer/render/store/range_allocator.hpp"
#include "yonder/stream/stream_types.hpp"
#include "yonder/verify/ledger.hpp"

namespace yonder {

inline constexpr int kAtlasColumns = 128;  ///< How many surface maps a row of the atlas holds.
inline constexpr std::uint32_t kSlotCount = 1U << (64 - Quad::kUsedBits);
inline constexpr std::uint32_t kTileCount = 8192;
static_assert(kDefaultLimits.stacks + kDefaultLimits.chunks < kSlotCount && kDefaultLimits.stacks < kTileCount);

/// What the vertex shader knows of a chunk. It never changes, since the shader subtracts the camera itself.
struct ChunkSlot {
    static constexpr std::int32_t kHasWater = kTileCount;  ///< Added to `tile`, if that has a WaterMap too.

    glm::ivec3 origin;  ///< The low 32 bits of each coordinate.
    std::int32_t voxelSize, voxelHeight, tile, verdict, serial;
};
static_assert(sizeof(ChunkSlot) == 32);

/// The memory that terrain is drawn from. TerrainStore does all the book-keeping, so that only this needs OpenGL.
class TerrainMemory {
public:
    TerrainMemory() = default;
    virtual ~TerrainMemory() = default;
    TerrainMemory(const TerrainMemory&) = delete;
    TerrainMemory& operator=(const TerrainMemory&) = delete;

    /// Adds an arena, which is a large buffer of quads, and returns how many it holds.
    virtual std::uint32_t addArena() = 0;
    virtual void writeQuads(std::size_t arena, std::uint32_t first, std::span<const std::uint64_t> quads) = 0;
    virtual void writeSlot(std::uint32_t slot, const ChunkSlot& contents) = 0;
    virtual void writeSurface(std::uint32_t tile, const SurfaceMap& surface) = 0;
    virtual void writeHeights(std::uint32_t tile, const SurfaceMap::AllHeights& heights) = 0;
    virtual void writeWater(std::uint32_t tile, const WaterMap& water) = 0;
};

struct StoredChunk {
    static constexpr int kFirstPlugGroup = Mesh::kWaterGroup + 1;
    static constexpr int kSprigGroup = kFirstPlugGroup + kStackSides.size();

    std::int64_t bottom, top;  ///< In blocks.
    std::size_t arena;
    std::uint32_t slot;
    /// Where each group starts in the arena: the groups of its Mesh, then its cave plugs for each side, then its
    /// sprigs. The last entry is where they end.
    std::array<std::uint32_t, kSprigGroup + 2> groupStart{};
};

/// Stacks are numbered as they arrive, for the overlay that shows their order.
struct Serials {
    int first = 0;  ///< Stacks up to this number came before the last edit.
    int newest = 0;
};

/// Gives stacks room in a TerrainMemory, and checks their chunks against a ledger on the way.
class TerrainStore : public StackSink {
public:
    struct Stack : Resident {
        explicit Stack(TerrainStore& owner) : store(owner), tile(owner.tiles_.allocate(1).value()) {}
        ~Stack() override;

        TerrainStore& store;
        std::uint32_t tile;
        /// The first chunk is the footing: four tall walls under the rest, which close any gap beside a lower
        /// neighbour.
        std::vector<StoredChunk> chunks;
        std::int64_t lowestOpen = 0, highestFace = 0;
        Pool pool;
        Occluders occluders;
        std::vector<Lamp> lamps;
        std::vector<Waterfall> falls;
        Caves caves = Caves::Mouths;
        std::vector<std::pair<ChunkKey, std::uint64_t>> fingerprints;
        std::uint64_t identity = 0;  ///< No other stack of this store has ever had it.
    };

    explicit TerrainStore(TerrainMemory& memory) : memory_(memory), arenas_{RangeAllocator(memory.addArena())} {}

    std::unique_ptr<Resident> upload(BuiltStack stack) override;
    void carryOver(Resident& resident, std::uint64_t epoch, const SurfaceMap::AllHeights* heights) override;

    static const Stack& stackOf(const DrawnStack& drawn) { return *static_cast<const Stack*>(drawn.resident); }

    [[nodiscard]] const RevisitLedger& ledger() const { return ledger_; }

    [[nodiscard]] Serials serials() const { return serials_; }
    void restartSerials() { serials_.first = serials_.newest; }

private:
    StoredChunk place(const BuiltChunk& built, const ChunkSlot& slot);

    TerrainMemory& memory_;
    std::vector<RangeAllocator> arenas_;
    RangeAllocator slots_{kSlotCount}, tiles_{kTileCount};
    std::vector<std::uint64_t> staging_;
    RevisitLedger ledger_;
    std::uint64_t epoch_ = 0;
    Serials serials_;
    std::uint64_t uploads_ = 0;
};

}  // namespace yonder
