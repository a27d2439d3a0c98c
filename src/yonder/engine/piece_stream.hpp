#pragma once

#include <map>

#include "yonder/engine/piece.hpp"
#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

/// No two pieces of one stream ever have the same id.
enum class PieceId : std::uint64_t {};

/// The meshes that a game must add to its scene and remove from it. Applied together, the changes leave the view
/// covered exactly once.
struct PieceChanges {
    std::vector<std::pair<PieceId, Piece>> added;
    std::vector<PieceId> dropped;
    std::size_t missing = 0;  ///< About how many pieces are still to come. It is 0 once the view is complete.
};

/// The chunk manager, for a game that keeps the meshes itself. One thread at a time may call it.
///
/// Each drawn stack is a piece. The walls that close its seams are another, because they change with its neighbours.
class PieceStream {
public:
    /// The view goes coarser before it would have more than `mostQuads`.
    PieceStream(int workers, Winding winding, std::size_t mostQuads);

    /// Never waits for a worker. Throws EnvironmentError if one has failed.
    PieceChanges update(const std::shared_ptr<const Terrain>& terrain, const StreamView& view);

private:
    /// Keeps stacks as packed quads. It numbers them, since a new stack may have the address of an old one.
    class Store : public StackSink {
    public:
        struct Kept : Resident {
            BuiltStack stack;
            std::uint64_t number = 0;
        };

        std::unique_ptr<Resident> upload(BuiltStack stack) override;
        void carryOver(Resident&, std::uint64_t, const SurfaceMap::AllHeights*) override {}

    private:
        std::uint64_t uploads_ = 0;
    };

    /// Names one piece: a stack's own faces if no side is set, or else the walls on those sides.
    struct Part {
        std::uint64_t stack;
        std::uint8_t cappedSides, footedSides, pluggedSides;

        friend std::strong_ordering operator<=>(const Part&, const Part&) = default;
    };

    void compareWithDrawn(PieceChanges& changes);

    Winding winding_;
    Store store_;
    ChunkManager chunks_;
    std::shared_ptr<const Terrain> terrain_;
    std::map<Part, std::optional<PieceId>> given_;  ///< The parts that the game has. A part with no quads has no id.
    std::uint64_t revision_ = 0, lastId_ = 0;
};

}  // namespace yonder
