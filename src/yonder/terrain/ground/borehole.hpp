#pragma once

#include <bitset>

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// The ground of one column, block for block as chunks have it, for a small part of the cost of a chunk. Cliffs, caves
/// and islands count; plants and houses do not.
class Borehole {
public:
    /// `column` is that of `land` at `place`. `land` must outlive the borehole.
    Borehole(const Landscape& land, ColumnPos place, const Column& column);
    Borehole(const Landscape& land, ColumnPos place) : Borehole(land, place, land.column(place)) {}

    [[nodiscard]] bool isSolid(int y) const { return drill(y)[0]; }

    /// The first block above all that is solid.
    [[nodiscard]] int top() const;

    /// The deck that a solid block belongs to.
    [[nodiscard]] const Deck& deckAt(int y) const { return island_.contains(y) ? column_.island : column_.ground; }

private:
    static constexpr int kRun = 16;

    /// Which blocks are solid, from `first` up.
    [[nodiscard]] std::bitset<kRun> drill(int first) const;

    const Landscape& land_;
    ColumnPos place_;
    Column column_;
    IndexRange cliffs_, caves_, island_{0, 0};
    int filled_;  ///< The ground before it is carved ends here.
};

}  // namespace yonder
