#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/column.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder::country {

/// One place in a field.
struct FieldSpot {
    static constexpr float kNoHedge = 1e6F;

    LandUse use = LandUse::Wild;
    Block crop = Block::Grass;
    float toHedge = kNoHedge;  ///< In blocks.
};

/// The fields around a seat: rows of them, turned and bent in a way of its own. They need only the cells, so the
/// horizon can have them.
class Farmland {
public:
    /// No field lies further from its seat.
    [[nodiscard]] static int reachOf(Rank rank, const WorldSettings& world);

    /// `cells` must reach that far.
    Farmland(const WorldSettings& world, const SettlementSite& seat, const CellGrid<Cell>& cells);

    [[nodiscard]] const Area& bounds() const { return bounds_; }

    /// Where it would like outlying farms.
    [[nodiscard]] std::span<const CellKey> farms() const { return farms_; }

    /// Requires a place within the bounds.
    [[nodiscard]] FieldSpot at(ColumnPos place) const;

    /// Adds the places in an area where its orchards have a tree.
    void addOrchardTrees(const Area& area, std::vector<ColumnPos>& roots) const;

    /// Of the fields in an area. It is blank if there are none.
    [[nodiscard]] Digest digestIn(const Area& area) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(uses_, shifts_, farms_); }

private:
    [[nodiscard]] Point toRows(Point place) const;

    [[nodiscard]] LandUse useOf(int along, int row) const;
    [[nodiscard]] LandUse chooseUse(Point middle, std::uint32_t dice, float scale, const CellGrid<Cell>& cells) const;
    void chooseFarms(float reach, const CellGrid<Cell>& cells);

    SettlementSite seat_;
    Point way_;  ///< That the rows run.
    float length_, depth_, hedges_;
    int half_ = 0;  ///< Of the side of `uses_`, in fields.
    std::vector<LandUse> uses_;
    std::vector<float> shifts_;  ///< Of each row, in fields.
    std::vector<CellKey> farms_;
    Area bounds_;
};

}  // namespace yonder::country
