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

/// The fields around a site. They lie in rows, which each site turns and bends in its own way. They depend only on the
/// coarse cells, so even the farthest terrain can show them.
class Farmland {
public:
    /// No field lies further than this from its site.
    [[nodiscard]] static int reachOf(Rank rank, const WorldSettings& world);

    /// `cells` must extend at least `reachOf` blocks from the site.
    Farmland(const WorldSettings& world, const SettlementSite& site, const CellGrid<Cell>& cells);

    [[nodiscard]] const Area& bounds() const { return bounds_; }

    /// The cells that are chosen for outlying farms. A farm may still fail to be built there.
    [[nodiscard]] std::span<const CellKey> farms() const { return farms_; }

    /// Requires a place within the bounds.
    [[nodiscard]] FieldSpot at(ColumnPos place) const;

    /// Adds the places in an area where its orchards have a tree.
    void addOrchardTrees(const Area& area, std::vector<ColumnPos>& roots) const;

    /// A digest of the fields in an area. It is blank if there are none.
    [[nodiscard]] Digest digestIn(const Area& area) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(uses_, shifts_, farms_); }

private:
    [[nodiscard]] Point toRows(Point place) const;

    [[nodiscard]] LandUse useOf(int along, int row) const;
    [[nodiscard]] LandUse chooseUse(Point middle, std::uint32_t hash, float scale, const CellGrid<Cell>& cells) const;
    void chooseFarms(float reach, const CellGrid<Cell>& cells);

    SettlementSite site_;
    Point direction_;  ///< The direction in which the rows run.
    float length_, depth_, hedges_;
    int half_ = 0;  ///< Half the side of `uses_`, in fields.
    std::vector<LandUse> uses_;
    std::vector<float> shifts_;  ///< How far each row is shifted along itself, in fields.
    std::vector<CellKey> farms_;
    Area bounds_;
};

}  // namespace yonder::country
