#pragma once

#include <fmt/format.h>

#include "yonder/c/boundary.hpp"
#include "yonder/engine/piece.hpp"

// What the C functions for single chunks and for streams share.
namespace yonder::c {

/// The result points into the arrays of `piece`, which must outlive it.
inline YonderPiece viewOf(const Piece& piece, std::uint64_t id) {
    return {id,
            {piece.corner.x, piece.corner.y, piece.corner.z},
            piece.level,
            piece.quadCount(),
            piece.solidQuads,
            piece.positions.data(),
            piece.normals.data(),
            piece.colours.data(),
            piece.blocks.data(),
            piece.indices.data()};
}

inline Winding windingOf(std::uint32_t options) {
    return (options & YONDER_CLOCKWISE) != 0 ? Winding::Clockwise : Winding::CounterClockwise;
}

inline void requireOnly(std::uint32_t options, std::uint32_t allowed, const char* caller) {
    if (const std::uint32_t others = options & ~allowed; others != 0)
        throw InputError(fmt::format("options is {}, and {} does not take {}", options, caller, others));
}

}  // namespace yonder::c
