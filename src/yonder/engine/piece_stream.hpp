#pragma once

#include <map>

#include "yonder/engine/piece.hpp"
#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

/// No two pieces of one stream ever have the same.
enum class PieceId : std::uint64_t {};

/// What a game must do to its scene. Done together, they leave the view covered exactly once.
struct PieceChanges {
    std::vector<std::pair<PieceId, Piece>> added;
    std::vector<PieceId> dropped;
    std::size_t missing = 0;  ///< Not 0 until the view is settled.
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
    /// Keeps stacks packed, and numbers them, since a new one may have an old one's address.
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

    /// A stack's own faces if it names no side, or else its walls.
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
    std::map<Part, std::optional<PieceId>> given_;  ///< One with no quads has no id.
    std::uint64_t revision_ = 0, lastId_ = 0;
};

}  // namespace yonder
