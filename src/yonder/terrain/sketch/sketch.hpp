#pragma once

#include "yonder/terrain/sketch/area_index.hpp"
#include "yonder/terrain/sketch/picture_field.hpp"

namespace yonder {

/// A drawing, read at any places. It knows nothing of how land is made from that. Immutable.
///
/// A place's result does not depend on which others are read with it, and strokes that are far from it cost nothing.
class Sketch {
public:
    /// `world` must outlive it.
    Sketch(std::uint64_t seed, const WorldSettings& world);

    [[nodiscard]] bool shapesAnything() const { return picture_ || !landPieces_.all.empty(); }

    /// False if `shape` would change nothing there.
    [[nodiscard]] bool shapes(const Area& area) const;

    /// False if it would paint nothing there. It may still move the shore.
    [[nodiscard]] bool paints(const Area& area) const;

    /// Changes the lay of the land at each site from the world's own to what is drawn.
    void shape(const Sites& sites, std::span<Landform> lays) const;

    [[nodiscard]] bool hasPlants() const { return !plantPieces_.all.empty(); }

    /// False if `growth` would give only 0 there.
    [[nodiscard]] bool plants(const Area& area) const { return !plantPieces_.index.overlapping(area).empty(); }

    /// 1 where forest is drawn, and -1 on open ground.
    [[nodiscard]] std::vector<float> growth(const Sites& sites) const;

    /// What the eraser has left of the rivers, roads or villages, with their points close together.
    [[nodiscard]] std::vector<Stroke> linesOf(Brush brush) const;

    /// The picture, if it is the land's exact heights.
    [[nodiscard]] const PictureField* heights() const { return heights_ ? &*heights_ : nullptr; }

    /// Of all that `shape` and `heights` go by within an area,
    [[nodiscard]] Digest digestOfLand(const Area& area) const;
    /// of what they and the rivers go by anywhere,
    [[nodiscard]] Digest digestOfLand() const;
    /// of what parishes are laid out from,
    [[nodiscard]] Digest digestOfWorks() const;
    /// and of what `growth` goes by within an area.
    [[nodiscard]] Digest digestOfPlants(const Area& area) const { return plantPieces_.digestWithin(area); }

private:
    /// A few steps of one stroke.
    struct Piece {
        const Stroke* stroke;
        std::span<const ColumnPos> points;
        Area bounds;  ///< Of its frayed edge.
        Digest digest;
    };
    struct Pieces {
        std::vector<Piece> all;
        AreaIndex index;

        [[nodiscard]] Digest digestWithin(const Area& area) const;
    };

    /// Of the strokes of some brushes, which have an effect so far beyond their edges.
    [[nodiscard]] Pieces piecesOf(std::initializer_list<Brush> brushes, float reach) const;

    /// Calls `use(stroke, distances)` in order, for each stroke near the sites. They are from its middle line.
    template <class Use>
    void eachStroke(const Pieces& pieces, const Sites& sites, Use use) const;

    void shapeTogether(const Sites& sites, std::span<Landform> lays) const;

    const Drawing& drawing_;
    Fray fray_;
    std::optional<PictureField> picture_, heights_;
    Pieces landPieces_, plantPieces_;
};

}  // namespace yonder
