#include "yonder/terrain/sketch/sketch.hpp"

#include <utility>

#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

constexpr float kFoothills = 0.15F;  // How far outside its edge a stroke may paint, as a share of its radius.

float radiusOf(const Stroke& stroke) {
    return static_cast<float>(stroke.size) / 2;
}

/// Returns the radius to fray a stroke by. A sea stroke would look like a plain capsule, and an islet of one point like
/// a disc, so those are frayed as if they were larger.
float frayedRadiusOf(const Stroke& stroke) {
    constexpr float kLargestIslet = 350, kForAnIslet = 3.5F, kForTheSea = 2.5F;
    const float radius = radiusOf(stroke);
    const float usual = stroke.brush == Brush::Sea ? radius * kForTheSea : radius;
    return stroke.points.size() == 1 ? std::max(usual, std::min(radius, kLargestIslet) * kForAnIslet) : usual;
}

/// Lowers each of `squares` to the square of that site's distance from a line, which must be within 2^30 blocks.
void approach(const MapPoints& sites, ColumnPos from, ColumnPos to, std::vector<float>& squares) {
    const auto alongX = static_cast<float>(to.x - from.x), alongZ = static_cast<float>(to.z - from.z);
    const float perLength = 1 / std::max(alongX * alongX + alongZ * alongZ, 1.0F);
    // Subtract in integers first, or the result would depend on the sites' origin.
    const auto shiftX = static_cast<std::int32_t>(sites.origin.x - from.x),
               shiftZ = static_cast<std::int32_t>(sites.origin.z - from.z);
    wideLoop(0, sites.size(),
             [=, east = sites.east.data(), south = sites.south.data(), out = squares.data()](std::size_t i) {
                 const auto x = static_cast<float>(east[i] + shiftX), z = static_cast<float>(south[i] + shiftZ);
                 const float share = saturate((x * alongX + z * alongZ) * perLength);
                 const float asideX = x - alongX * share, asideZ = z - alongZ * share;
                 out[i] = std::min(out[i], asideX * asideX + asideZ * asideZ);
             });
}

/// Applies one stroke to a place that is `edge` blocks outside it. `own` is the place before anything was drawn.
void applyStroke(const Stroke& stroke, float edge, Fray::Grain grain, const Landform& own, Landform& landform) {
    constexpr float kHills = 0.19F, kFeather = 0.3F;
    const float radius = radiusOf(stroke);
    const auto raise = [&](float uplift) {
        landform.shore = std::clamp(-Landform::steepened(edge), landform.shore, Landform::kFar);
        // Slopes start outside the stroke, so that the land at its edge has risen already.
        const float start = uplift > landform.uplift ? kFoothills * radius : 0;
        landform.paint(uplift, saturate(-edge / radius), smoothStep(start, -kFeather * radius, edge));
    };
    switch (stroke.brush) {
        case Brush::Sea: landform.shore = std::min(landform.shore, std::max(edge, Landform::kOpenSea)); break;
        case Brush::Plain: raise(grain.of(Landform::kPlain)); break;
        case Brush::Hills: raise(grain.of(kHills)); break;
        case Brush::Mountains: raise(grain.of(1)); break;
        case Brush::River: landform.river = std::min(landform.river, edge); break;
        default:
            landform.paste(own.shore, edge);
            landform.uplift = edge < 0 ? own.uplift : landform.uplift;
            landform.painted = edge < 0 ? 0 : landform.painted;
            landform.river = std::clamp(-edge, landform.river, Landform::kFar);
            return;
    }
    float& away = stroke.brush == Brush::Sea || stroke.brush == Brush::River ? landform.water : landform.land;
    away = std::clamp(edge, 0.0F, away);
}

}  // namespace

Sketch::Sketch(std::uint64_t seed, const WorldSettings& world)
    : drawing_(withRiversOfPicture(drawingOf(world))), fray_(seed, world.sketch.fray) {
    using enum Brush;
    if (const std::optional<PlacedPicture>& placed = drawing_.picture) {
        const bool isExact = placed->heights && !world.drainage.enabled;
        if (isExact && placed->isReal) {
            realLand_.emplace(*placed, seed);
        } else {
            (isExact ? heights_ : picture_).emplace(*placed, isExact);
        }
    }
    landPieces_ = piecesOf({Sea, Plain, Hills, Mountains, River, Eraser}, Landform::kFar);
    plantPieces_ = piecesOf({Forest, Open, Eraser}, 0);
}

Sketch::Pieces Sketch::piecesOf(std::initializer_list<Brush> brushes, float reach) const {
    constexpr std::size_t kMostPoints = 5;
    Pieces pieces;
    std::vector<Area> areas;
    for (const Stroke& stroke : drawing_.strokes) {
        if (std::find(brushes.begin(), brushes.end(), stroke.brush) == brushes.end()) continue;
        const auto around = static_cast<std::int64_t>(radiusOf(stroke) + fray_.most(frayedRadiusOf(stroke))) + 2;
        for (std::size_t first = 0; first == 0 || first + 1 < stroke.points.size(); first += kMostPoints - 1) {
            const auto points =
                std::span(stroke.points).subspan(first, std::min(kMostPoints, stroke.points.size() - first));
            Area area{points[0], points[0]};
            Digest digest = Digest().add(stroke.brush, stroke.size, points.size());
            for (const ColumnPos point : points) {
                area = area.joined({point, point});
                digest.add(point.x, point.z);
            }
            pieces.all.push_back({&stroke, points, area.grown(around), digest});
            areas.push_back(area.grown(around + static_cast<std::int64_t>(reach)));
        }
    }
    pieces.index = AreaIndex(areas);
    return pieces;
}

Digest Sketch::Pieces::digestWithin(const Area& area) const {
    Digest digest;
    const Stroke* stroke = nullptr;
    for (const std::size_t number : index.overlapping(area))
        digest.add(all[number].digest, std::exchange(stroke, all[number].stroke) == all[number].stroke);
    return digest;
}

Digest Sketch::digestOfLand(const Area& area) const {
    Digest digest = landPieces_.digestWithin(area);
    if (!drawing_.picture ||
        !(realLand_ ? realLand_->reach() : (picture_ ? picture_ : heights_)->reach()).overlaps(area))
        return digest;
    const auto& [picture, min, size, sea, heights, isReal, rivers] =
        *drawing_.picture;  // Its rivers are among the pieces.
    if (heights) digest.addFloats(heights->black, heights->white).add(isReal);
    return digest.add(picture->digest(), min.x, min.z, size.x, size.z).addFloats(sea);
}

Digest Sketch::digestOfLand() const {
    return digestOfLand(Area().grown(INT64_MAX));
}

Digest Sketch::digestOfWorks() const {
    return piecesOf({Brush::Village, Brush::OldRoad, Brush::OldVillage, Brush::Eraser}, 0)
        .digestWithin(Area().grown(INT64_MAX));
}

template <class Use>
void Sketch::eachStroke(const Pieces& pieces, const MapPoints& sites, Use use) const {
    constexpr float kNowhereNear = 1e20F;
    const std::vector<std::size_t> near = pieces.index.overlapping(sites.bounds());
    std::vector<float> distances;
    for (std::size_t k = 0; k < near.size();) {
        const Stroke& stroke = *pieces.all[near[k]].stroke;
        distances.assign(sites.size(), kNowhereNear);
        for (; k < near.size() && pieces.all[near[k]].stroke == &stroke; ++k) {
            const std::span<const ColumnPos> points = pieces.all[near[k]].points;
            for (std::size_t to = std::min<std::size_t>(1, points.size() - 1); to < points.size(); ++to)
                approach(sites, points[std::max<std::size_t>(to, 1) - 1], points[to], distances);
        }
        wideLoop(0, sites.size(), [out = distances.data()](std::size_t i) { out[i] = std::sqrt(out[i]); });
        use(stroke, distances);
    }
}

bool Sketch::shapes(const Area& area) const {
    return (picture_ && picture_->reach().overlaps(area)) || !landPieces_.index.overlapping(area).empty();
}

bool Sketch::paints(const Area& area) const {
    const std::vector<std::size_t> near = landPieces_.index.overlapping(area);
    return (picture_ && picture_->reach().overlaps(area)) ||
           std::any_of(near.begin(), near.end(), [&](std::size_t number) {
               const Piece& piece = landPieces_.all[number];
               return piece.bounds.grown(static_cast<std::int64_t>(kFoothills * radiusOf(*piece.stroke)))
                   .overlaps(area);
           });
}

void Sketch::shapeTogether(const MapPoints& sites, std::span<Landform> landforms) const {
    const std::vector<Landform> own(landforms.begin(), landforms.end());
    const Fray::Samples samples = fray_.sample(sites);
    if (picture_) picture_->shape(sites, fray_, samples, landforms);
    eachStroke(landPieces_, sites, [&](const Stroke& stroke, std::vector<float>& distances) {
        const float radius = stroke.brush == Brush::River ? 0 : radiusOf(stroke);
        if (radius > 0) fray_.apply(samples, frayedRadiusOf(stroke), distances);
        for (std::size_t i = 0; i < sites.size(); ++i) {
            if (distances[i] - radius < Landform::kFar)
                applyStroke(stroke, distances[i] - radius, Fray::grainAt(samples, i), own[i], landforms[i]);
        }
    });
}

/// Widely spread sites are split into halves, so that each half is compared only with the strokes near it.
void Sketch::shape(const MapPoints& sites, std::span<Landform> landforms) const {
    constexpr std::int64_t kWidestTogether = 12'000;
    if (sites.size() == 0) return;
    const Area bounds = sites.bounds();
    if (!shapes(bounds)) return;
    const std::int64_t width = bounds.max.x - bounds.min.x, depth = bounds.max.z - bounds.min.z;
    if (std::max(width, depth) <= kWidestTogether) return shapeTogether(sites, landforms);
    for (const bool second : {false, true}) {
        MapPoints half{sites.origin, {}, {}};
        std::vector<std::size_t> members;
        std::vector<Landform> halfLandforms;
        for (std::size_t i = 0; i < sites.size(); ++i) {
            const ColumnPos place = sites[i];
            const bool isInSecond =
                width > depth ? place.x - bounds.min.x > width / 2 : place.z - bounds.min.z > depth / 2;
            if (isInSecond != second) continue;
            half.east.push_back(sites.east[i]);
            half.south.push_back(sites.south[i]);
            halfLandforms.push_back(landforms[i]);
            members.push_back(i);
        }
        shape(half, halfLandforms);
        for (std::size_t k = 0; k < members.size(); ++k) landforms[members[k]] = halfLandforms[k];
    }
}

std::vector<float> Sketch::growth(const MapPoints& sites) const {
    constexpr float kFeather = 0.15F;
    std::vector<float> growth(sites.size());
    const Fray::Samples samples = fray_.sample(sites);
    eachStroke(plantPieces_, sites, [&](const Stroke& stroke, std::vector<float>& distances) {
        const float radius = radiusOf(stroke);
        const float drawn = stroke.brush == Brush::Forest ? 1.0F : stroke.brush == Brush::Open ? -1.0F : 0.0F;
        fray_.apply(samples, radius, distances);
        wideLoop(0, sites.size(), [&, radius, drawn](std::size_t i) {
            growth[i] = mix(growth[i], drawn, smoothStep(radius, radius * (1 - kFeather), distances[i]));
        });
    });
    return growth;
}

std::vector<Stroke> Sketch::linesOf(Brush brush) const {
    constexpr std::int64_t kStep = 48;
    const auto isErased = [&](const Stroke& line, ColumnPos place) {
        bool erased = false;
        eachStroke(plantPieces_, {place, {0}, {0}}, [&](const Stroke& stroke, const std::vector<float>& distance) {
            erased = erased || (stroke.brush == Brush::Eraser && &stroke > &line && distance[0] < radiusOf(stroke));
        });
        return erased;
    };
    std::vector<Stroke> lines;
    for (const Stroke& stroke : drawing_.strokes) {
        if (stroke.brush != brush) continue;
        if (isPin(brush) && !isErased(stroke, stroke.points[0])) lines.push_back(stroke);
        bool goesOn = false;
        for (std::size_t i = 1; i < stroke.points.size(); ++i) {
            const ColumnPos from = stroke.points[i - 1], way{stroke.points[i].x - from.x, stroke.points[i].z - from.z};
            const std::int64_t steps = std::max(std::abs(way.x), std::abs(way.z)) / kStep + 1;
            for (std::int64_t step = 0; step <= steps; ++step) {
                const ColumnPos place{from.x + way.x * step / steps, from.z + way.z * step / steps};
                const bool wentOn = std::exchange(goesOn, !isErased(stroke, place));
                if (goesOn && !wentOn) lines.push_back({brush, stroke.size, {}});
                if (goesOn) lines.back().points.push_back(place);
            }
        }
    }
    return lines;
}

}  // namespace yonder
