// ColumnProbe defines what a scrap is. This file uses bit masks to rule out nearly all of a chunk, so that only a voxel
// or two need a probe.

#include <bit>
#include <cstring>

#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/column_probe.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {
namespace {

using Bits = std::uint64_t;

Bits solidBitsOf(const Block* column) {
    constexpr Bits kEachByte = 0x0101010101010101U, kGather = 0x0102040810204080U;
    static_assert(std::endian::native == std::endian::little);
    Bits bits = 0;
    for (int y = 0; y < Survey::kSide; y += 8) {
        Bits eight = 0;
        std::memcpy(&eight, column + y, sizeof eight);
        // The sum sets the top bit of each block id above water's, unless it is set already. The product gathers those
        // bits.
        const Bits tops = ((eight & kEachByte * 127) + kEachByte * (127 - static_cast<int>(Block::Water))) | eight;
        bits |= (tops >> 7 & kEachByte) * kGather >> 56 << y;
    }
    return bits;
}

/// The whole runs of `solid` that have a bit of `seeds`.
Bits runsThrough(Bits seeds, Bits solid) {
    seeds &= solid;
    Bits up = solid, down = solid;
    for (int shift = 1; shift < Survey::kSide; shift *= 2) {
        seeds |= (seeds << shift & up) | (seeds >> shift & down);
        up &= up << shift;
        down &= down >> shift;
    }
    return seeds;
}

Bits tallRunsOf(Bits solid) {
    static_assert(ColumnProbe::kScrapHeight == 16 + 8);
    Bits starts = solid;
    for (const int shift : {1, 2, 4, 8, 8}) starts &= starts >> shift;
    return runsThrough(starts, solid);
}

struct Piece {
    std::vector<std::pair<int, Bits>> runs;  ///< Each run is a column's index, and a mask of voxels in it.
    bool isHeld = false;
};

/// Removes from `loose` the piece that starts with `first`, as far as it lies in the chunk, and returns it.
Piece takePiece(std::pair<int, Bits> first, const std::vector<Bits>& tall, std::vector<Bits>& loose) {
    Piece piece{{first}};
    loose[first.first] &= ~first.second;
    for (std::size_t i = 0; i < piece.runs.size(); ++i) {
        const auto [index, bits] = piece.runs[i];
        for (const int step : {-1, 1, -Survey::kSide, +Survey::kSide}) {
            const int next = index + step;
            if (next < 0 || next >= Survey::kColumnCount ||
                (std::abs(step) == 1 && next / Survey::kSide != index / Survey::kSide))
                continue;
            piece.isHeld = piece.isHeld || (tall[next] & bits) != 0;
            if ((loose[next] & bits) == 0) continue;
            piece.runs.emplace_back(next, runsThrough(bits, loose[next]));
            loose[next] &= ~piece.runs.back().second;
        }
    }
    piece.isHeld = piece.isHeld || std::ssize(piece.runs) > ColumnProbe::kScrapRuns;
    return piece;
}

}  // namespace

void removeScraps(const Landscape& land, const ChunkCanvas& canvas) {
    const Survey& survey = canvas.survey;
    if (!land.rules().removesFloatingRock || (!survey.hasCaves && !survey.hasCliffs)) return;
    const CaveBands caveBand(land.settings(), canvas.level(), survey.caves);
    // Each run of a scrap stands on a voxel that was carved.
    const auto mayHaveScraps = [&](const Column& column) {
        const IndexRange caves = caveBand(column);
        return column.maxDisplacement() > 0 || column.hasIsland() ||
               (caves.first < std::min(caves.end, canvas.top()) &&
                caves.end + ColumnProbe::kScrapHeight > canvas.bottom);
    };
    if (std::none_of(survey.columns.begin(), survey.columns.end(), mayHaveScraps)) return;
    std::vector<Bits> tall(Survey::kColumnCount), loose(Survey::kColumnCount);
    for (int index = 0; index < Survey::kColumnCount; ++index) {
        const Column& column = survey.columns[index];
        if (const IndexRange caves = caveBand(column);
            caves.first >= caves.end && column.maxDisplacement() == 0 && !column.hasIsland()) {
            const int height = std::clamp(column.groundVoxel(canvas.level()) - canvas.bottom, 0, int{Survey::kSide});
            // Uncarved ground is never a scrap.
            tall[index] = height == Survey::kSide ? ~Bits{0} : (Bits{1} << height) - 1;
            continue;
        }
        const Bits solid = solidBitsOf(canvas.column(index));
        tall[index] = solid == 0 || solid == ~Bits{0} || column.solid > 0 ? solid : tallRunsOf(solid);
        loose[index] = solid & ~tall[index];
    }
    for (int index = 0; index < Survey::kColumnCount; ++index) {
        while (loose[index] != 0) {
            const int y = std::countr_zero(loose[index]);
            const Piece piece = takePiece({index, runsThrough(Bits{1} << y, loose[index])}, tall, loose);
            const ColumnPos place = survey.placeOf(index);
            if (piece.isHeld || !ColumnProbe(land, place, survey.columns[index], canvas.level(), survey.caves)
                                     .isScrap(canvas.bottom + y))
                continue;
            for (auto [column, bits] : piece.runs) {
                for (; bits != 0; bits &= bits - 1)
                    canvas.column(column)[std::countr_zero(bits)] = emptyAt(canvas.bottom + std::countr_zero(bits));
            }
        }
    }
}

}  // namespace yonder
