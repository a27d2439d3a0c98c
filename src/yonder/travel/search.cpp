#include "yonder/travel/search.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "yonder/base/text.hpp"
#include "yonder/travel/landmarks.hpp"
#include "yonder/travel/settled_places.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// A place that may be what is sought. Candidates with the same non-zero `patch` are parts of the same thing.
struct Candidate {
    ColumnPos place;
    std::uint32_t patch = 0;
};

/// The candidates that a cheap look finds within some radius, and a function that confirms each one.
struct Candidates {
    std::vector<Candidate> list;
    std::function<std::optional<BlockPos>(ColumnPos)> confirm;
    double apart = 1;  ///< Places that are nearer than this to each other count as one.
    /// A coarse map may be wrong everywhere, so it is given up after this many misses.
    std::size_t mostMisses = SIZE_MAX;
};

double distanceBetween(ColumnPos a, ColumnPos b) {
    // Not hypot, which would break ties differently from one system to the next.
    const auto x = static_cast<double>(a.x - b.x), z = static_cast<double>(a.z - b.z);
    return std::sqrt(x * x + z * z);
}

/// Numbers the connected patches of non-zero samples in a square, and sets each such sample to its patch's number.
void numberPatches(std::vector<std::uint32_t>& patches, int side) {
    std::uint32_t number = 1;
    for (int seed = 0; seed < side * side; ++seed) {
        if (patches[seed] != 1) continue;
        patches[seed] = ++number;
        for (std::vector<int> open{seed}; !open.empty();) {
            const int x = open.back() % side, z = open.back() / side;
            open.pop_back();
            for (int row = std::max(z - 1, 0); row <= std::min(z + 1, side - 1); ++row) {
                for (int i = row * side + std::max(x - 1, 0); i <= row * side + std::min(x + 1, side - 1); ++i) {
                    if (patches[i] != 1) continue;
                    patches[i] = number;
                    open.push_back(i);
                }
            }
        }
    }
}

/// Looks in ever wider circles.
class PlaceSearch {
public:
    /// `features` may be null.
    PlaceSearch(const Landscape& land, const FeatureSet* features, ColumnPos from,
                const std::function<void()>& checkpoint)
        : land_(land), features_(features), from_(from), checkpoint_(checkpoint) {}

    std::vector<BlockPos> find(const SearchTarget& what, std::size_t count) && {
        for (radius_ = kFirstRadius; radius_ <= kSearchRadius && found_.size() < count; radius_ *= 2) {
            checkpoint_();
            confirmNearest(std::visit([&](const auto& kind) { return candidatesFor(kind); }, what.kind), count);
        }
        return std::move(found_);
    }

private:
    static constexpr std::int64_t kFirstRadius = 128;

    [[nodiscard]] double away(ColumnPos place) const { return distanceBetween(from_, place); }

    /// Whether a place is in the world, and in the ring that the current radius adds to the search.
    [[nodiscard]] bool isNew(ColumnPos place) const {
        const auto radius = static_cast<double>(radius_);
        return std::max(std::abs(place.x), std::abs(place.z)) <= kHorizontalLimit && away(place) <= radius &&
               (radius_ == kFirstRadius || away(place) >= radius / 2);
    }

    void confirmNearest(Candidates all, std::size_t count) {
        const auto isKnown = [&](ColumnPos place) {
            return std::any_of(found_.begin(), found_.end(),
                               [&](BlockPos known) { return distanceBetween(known.column(), place) < all.apart; });
        };
        std::set<std::uint32_t> taken;
        for (const Candidate& candidate : all.list) {
            if (candidate.patch != 0 && isKnown(candidate.place)) taken.insert(candidate.patch);
        }
        std::erase_if(all.list, [&](const Candidate& candidate) { return !isNew(candidate.place); });
        std::stable_sort(all.list.begin(), all.list.end(),
                         [&](const Candidate& a, const Candidate& b) { return away(a.place) < away(b.place); });
        for (const Candidate& candidate : all.list) {
            if (found_.size() == count || all.mostMisses == 0) return;
            if (taken.contains(candidate.patch) || isKnown(candidate.place)) continue;
            checkpoint_();
            if (const std::optional<BlockPos> place = all.confirm(candidate.place)) {
                found_.push_back(*place);
                if (candidate.patch != 0) taken.insert(candidate.patch);
            } else {
                --all.mostMisses;
            }
        }
    }

    [[nodiscard]] std::optional<BlockPos> surfaceOf(Biome biome, ColumnPos place) const {
        const Surface surface = surfaceAt(land_, place);
        return surface.biome == biome ? std::optional(BlockPos{place.x, surface.y, place.z}) : std::nullopt;
    }

    /// Returns 1 for each sample that has the biome, and 0 for the rest. The samples are exact columns, unless
    /// `fromAfar` asks for coarse ones.
    [[nodiscard]] std::vector<std::uint32_t> mapOf(Biome biome, const Grid<2>& grid, bool fromAfar) const {
        std::vector<std::uint32_t> map;
        const auto note = [&](const std::vector<Column>& columns) {
            for (const Column& column : columns)
                map.push_back(column.upper().biome == biome || column.ground.biome == biome ? 1 : 0);
        };
        if (fromAfar) {
            note(land_.wild().columns(grid, levelForStep(grid.step)));
            return map;
        }
        std::vector<ColumnPos> row(grid.size[0]);
        for (int z = 0; z < grid.size[1]; ++z) {
            checkpoint_();
            for (std::size_t x = 0; x < row.size(); ++x) row[x] = placeInGrid(grid, map.size() + x);
            note(land_.wild().columns(row));
        }
        return map;
    }

    [[nodiscard]] Candidates candidatesFor(Biome biome) const {
        constexpr int kHalf = 128, kSide = 2 * kHalf + 1;
        constexpr std::int64_t kLongestFineStep = 4;
        constexpr double kPatchesApart = 256;
        constexpr std::size_t kMostMissesFromAfar = 128;
        if (biome == Biome::River && land_.rivers() != nullptr) return riverCandidates();
        const Grid<2> grid = gridAround(from_, kHalf, radius_ / kHalf);
        // In drained land, each far-flung sample would need its own tiles of the finest river network, which takes
        // minutes.
        const bool fromAfar = land_.rivers() != nullptr && grid.step > kLongestFineStep;
        std::vector<std::uint32_t> patches = mapOf(biome, grid, fromAfar);
        numberPatches(patches, kSide);
        Candidates all{{},
                       [this, biome](ColumnPos place) { return surfaceOf(biome, place); },
                       std::max(kPatchesApart, 2 * static_cast<double>(grid.step)),
                       fromAfar ? kMostMissesFromAfar : SIZE_MAX};
        for (int i = 0; i < kSide * kSide; ++i) {
            // Users' scripts rely on the order of places that are equally near.
            const int sample = fromAfar ? i : kSide * kSide - 1 - i;
            if (patches[sample] != 0) all.list.push_back({placeInGrid(grid, sample), patches[sample]});
        }
        return all;
    }

    /// A stream is far narrower than the samples are apart, so the network is asked where they run.
    [[nodiscard]] Candidates riverCandidates() const {
        constexpr double kRiversApart = 1024;
        Candidates all{{}, [this](ColumnPos middle) { return nearSideOfRiver(middle); }, kRiversApart};
        for (const ColumnPos place : riversAround(land_, from_, radius_)) all.list.push_back({place});
        return all;
    }

    [[nodiscard]] std::optional<BlockPos> nearSideOfRiver(ColumnPos middle) const {
        std::optional<BlockPos> nearest = surfaceOf(Biome::River, middle);
        const auto steps = static_cast<std::int64_t>(std::ceil(away(middle)));
        for (std::int64_t i = 1; nearest && i <= steps; ++i) {
            const auto next = surfaceOf(Biome::River, {middle.x + (from_.x - middle.x) * i / steps,
                                                       middle.z + (from_.z - middle.z) * i / steps});
            if (!next) break;
            nearest = next;
        }
        return nearest;
    }

    /// The river network only says where water should be, so this checks the actual column.
    [[nodiscard]] std::optional<BlockPos> waterAt(ColumnPos place, bool lake) const {
        const Column column = land_.column(place);
        if (!column.water.stands || column.water.isLake != lake) return std::nullopt;
        return BlockPos{place.x, column.waterVoxel(0), place.z};
    }

    [[nodiscard]] Candidates peakCandidates() const {
        constexpr std::int64_t kFurthestSummit = 1024;
        Candidates all{{}, [this](ColumnPos summit) {
                           return BlockPos{summit.x, surfaceAt(land_, summit).y, summit.z};
                       }};
        const auto radius = static_cast<double>(radius_);
        for (const ColumnPos peak : peaksAround(land_, from_, radius_ + kFurthestSummit)) {
            if (away(peak) > radius + kFurthestSummit || away(peak) < radius / 2 - kFurthestSummit) continue;
            checkpoint_();
            all.list.push_back({summitNear(land_, peak)});
        }
        return all;
    }

    /// Adds what `placesIn(square)` gives for each square of a grid that may hold a place in the current ring. A place
    /// may lie `overlap` blocks outside its square. Going one square at a time lets a search be stopped: where villages
    /// are rare, the widest search lays out a quarter of a million squares.
    template <class PlacesIn>
    void gatherBySquare(int side, int overlap, std::vector<BlockPos>& places, const PlacesIn& placesIn) const {
        const Area area = Area{from_, from_}.grown(radius_ + overlap);
        for (std::int64_t z = floorDiv(area.min.z, side); z <= floorDiv(area.max.z, side); ++z) {
            for (std::int64_t x = floorDiv(area.min.x, side); x <= floorDiv(area.max.x, side); ++x) {
                const Area square{{x * side, z * side}, {(x + 1) * side - 1, (z + 1) * side - 1}};
                const double nearest = away(
                    {std::clamp(from_.x, square.min.x, square.max.x), std::clamp(from_.z, square.min.z, square.max.z)});
                if (nearest > static_cast<double>(radius_ + overlap) ||
                    2 * (nearest + 2 * side + overlap) < static_cast<double>(radius_))
                    continue;
                checkpoint_();
                for (const BlockPos place : placesIn(square)) places.push_back(place);
            }
        }
    }

    /// Makes candidates of places that need no confirming.
    [[nodiscard]] static Candidates knownCandidates(const std::vector<BlockPos>& places) {
        Candidates all{{}, [places](ColumnPos column) {
                           return *std::find_if(places.begin(), places.end(),
                                                [&](BlockPos place) { return place.column() == column; });
                       }};
        for (const BlockPos place : places) all.list.push_back({place.column()});
        return all;
    }

    [[nodiscard]] Candidates settledCandidates(Landmark landmark) const {
        if (landmark != Landmark::Village && land_.country() == nullptr) return {};
        const auto [side, overlap] = settledSquares(land_);
        std::vector<BlockPos> centres;
        gatherBySquare(side, overlap, centres,
                       [&](const Area& square) { return settledPlacesOf(land_, landmark, square); });
        return knownCandidates(centres);
    }

    [[nodiscard]] Candidates candidatesFor(const std::string& kind) const {
        if (features_ == nullptr) return {};
        std::vector<BlockPos> bases;
        for (const FeatureSource* source : features_->sourcesOf(kind)) {
            gatherBySquare(source->tileSide(), 0, bases, [&](const Area& square) {
                std::vector<BlockPos> some;
                for (const PlacedFeature& feature : featuresBasedIn(*source, land_, square))
                    some.push_back(feature.base);
                return some;
            });
        }
        return knownCandidates(bases);
    }

    [[nodiscard]] Candidates lakeCandidates() const {
        Candidates all{{}, [this](ColumnPos place) { return waterAt(place, true); }};
        for (const auto [place, level] : lakesAround(land_, from_, radius_)) all.list.push_back({place, bitsOf(level)});
        return all;
    }

    [[nodiscard]] Candidates waterfallCandidates() const {
        Candidates all{{}, [this](ColumnPos place) { return waterAt(place, false); }};
        for (const ColumnPos place : fallsAround(land_, from_, radius_)) all.list.push_back({place});
        return all;
    }

    [[nodiscard]] Candidates candidatesFor(Landmark landmark) const {
        switch (landmark) {
            case Landmark::Lake: return lakeCandidates();
            case Landmark::Waterfall: return waterfallCandidates();
            case Landmark::Peak: return peakCandidates();
            default: return settledCandidates(landmark);
        }
    }

    const Landscape& land_;
    const FeatureSet* features_;
    ColumnPos from_;
    const std::function<void()>& checkpoint_;
    std::int64_t radius_ = 0;
    std::vector<BlockPos> found_;
};

}  // namespace

std::string_view SearchTarget::name() const {
    if (const auto* feature = std::get_if<std::string>(&kind)) return *feature;
    if (const auto* biome = std::get_if<Biome>(&kind)) return kBiomeNames[static_cast<std::size_t>(*biome)];
    return kLandmarkNames[static_cast<std::size_t>(std::get<Landmark>(kind))];
}

std::vector<std::string_view> searchableNames(const Terrain* terrain) {
    std::vector<std::string_view> names(kLandmarkNames.begin(), kLandmarkNames.end());
    for (const std::string_view biome : kBiomeNames) {
        if (std::find(names.begin(), names.end(), biome) == names.end()) names.push_back(biome);
    }
    if (terrain == nullptr) return names;
    for (const FeatureKind& kind : terrain->features().kinds()) {
        if (kind.isLandmark) names.push_back(kind.name);
    }
    return names;
}

SearchTarget parseSearchTarget(std::string_view name, const Terrain* terrain) {
    const std::vector<std::string_view> names = searchableNames(terrain);
    const std::size_t choice = parseChoice("the thing to find", name, names);
    if (choice < kLandmarkNames.size()) return {static_cast<Landmark>(choice)};
    if (choice >= searchableNames().size()) return {std::string(names[choice])};
    return {static_cast<Biome>(std::find(kBiomeNames.begin(), kBiomeNames.end(), names[choice]) - kBiomeNames.begin())};
}

std::vector<BlockPos> findPlaces(const Landscape& land, const SearchTarget& what, ColumnPos from, std::size_t count,
                                 const std::function<void()>& checkpoint) {
    return PlaceSearch(land, nullptr, from, checkpoint).find(what, count);
}

std::vector<BlockPos> findPlaces(const Terrain& terrain, const SearchTarget& what, ColumnPos from, std::size_t count,
                                 const std::function<void()>& checkpoint) {
    return PlaceSearch(terrain.land(), &terrain.features(), from, checkpoint).find(what, count);
}

std::string describeShortfall(const SearchTarget& what, ColumnPos from, std::size_t found) {
    const std::string how =
        found == 0 ? fmt::format("no {}", what.name()) : fmt::format("only {} of '{}'", found, what.name());
    return fmt::format("found {} within {} blocks of {},{}", how, kSearchRadius, from.x, from.z);
}

}  // namespace yonder
