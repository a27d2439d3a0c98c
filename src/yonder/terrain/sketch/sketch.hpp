#pragma once

#include "yonder/terrain/sketch/area_index.hpp"
#include "yonder/terrain/sketch/picture_field.hpp"
#include "yonder/terrain/sketch/real_land.hpp"

namespace yonder {

/// Samples a drawing at any places. It knows nothing of how land is made from the results. It is immutable.
///
/// A place's result does not depend on which others are read with it, and strokes that are far from it cost nothing.
class Sketch {
public:
    Sketch(std::uint64_t seed, const WorldSettings& world);
    Sketch(const Sketch&) = delete;
    Sketch& operator=(const Sketch&) = delete;

    [[nodiscard]] bool shapesAnything() const { return picture_ || !landPieces_.all.empty(); }

    /// Returns false if `shape` would change nothing in the area.
    [[nodiscard]] bool shapes(const Area& area) const;

    /// Returns false if `shape` would change no uplift in the area. It may still move the shore.
    [[nodiscard]] bool paints(const Area& area) const;

    /// Changes the landform at each site from the world's own to what is drawn.
    void shape(const MapPoints& sites, std::span<Landform> landforms) const;

    [[nodiscard]] bool hasPlants() const { return !plantPieces_.all.empty(); }

    /// Returns false if `growth` would give only 0 in the area.
    [[nodiscard]] bool plants(const Area& area) const { return !plantPieces_.index.overlapping(area).empty(); }

    /// Returns 1 for a site where forest is drawn, -1 where open ground is, and 0 where neither is.
    [[nodiscard]] std::vector<float> growth(const MapPoints& sites) const;

    /// Returns the parts of the river, road or village strokes that have not been erased, with their points close
    /// together.
    [[nodiscard]] std::vector<Stroke> linesOf(Brush brush) const;

    /// The picture, if it is the land's exact heights, but not a survey of real land.
    [[nodiscard]] const PictureField* heights() const { return heights_ ? &*heights_ : nullptr; }

    /// The picture, if it is a survey of real land, and the world keeps its heights.
    [[nodiscard]] const RealLand* realLand() const { return realLand_ ? &*realLand_ : nullptr; }

    /// A digest of all that `shape` and `heights` read within an area.
    [[nodiscard]] Digest digestOfLand(const Area& area) const;
    /// A digest of all that `shape`, `heights` and the drawn rivers read anywhere.
    [[nodiscard]] Digest digestOfLand() const;
    /// A digest of the strokes that settlements are planned from.
    [[nodiscard]] Digest digestOfWorks() const;
    /// A digest of all that `growth` reads within an area.
    [[nodiscard]] Digest digestOfPlants(const Area& area) const { return plantPieces_.digestWithin(area); }

private:
    /// A few consecutive points of one stroke.
    struct Piece {
        const Stroke* stroke;
        std::span<const ColumnPos> points;
        Area bounds;  ///< The area that its frayed edge stays within.
        Digest digest;
    };
    struct Pieces {
        std::vector<Piece> all;
        AreaIndex index;

        [[nodiscard]] Digest digestWithin(const Area& area) const;
    };

    /// Cuts the strokes of some brushes into pieces, and indexes them. Each has an effect up to `reach` blocks beyond
    /// its edge.
    [[nodiscard]] Pieces piecesOf(std::initializer_list<Brush> brushes, float reach) const;

    /// Calls `use(stroke, distances)` for each stroke near the sites, in order. `distances` are those of the sites from
    /// its centre line.
    template <class Use>
    void eachStroke(const Pieces& pieces, const MapPoints& sites, Use use) const;

    void shapeTogether(const MapPoints& sites, std::span<Landform> landforms) const;

    Drawing drawing_;
    Fray fray_;
    std::optional<PictureField> picture_, heights_;
    std::optional<RealLand> realLand_;
    Pieces landPieces_, plantPieces_;
};

}  // namespace yonder
