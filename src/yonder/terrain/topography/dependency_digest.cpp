#include "yonder/terrain/topography/dependency_digest.hpp"

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/topography/levelling.hpp"

namespace yonder {
namespace {

Digest digestOfDrawn(const Landscape& land, const ReadSet& reads) {
    Digest digest;
    for (const Area& area : reads.areas) {
        digest.add(land.sketch().digestOfPlants(area));
        digest.add(land.levelling() != nullptr ? land.levelling()->digestIn(area) : Digest());
    }
    return digest;
}

}  // namespace

DependencyDigest::DependencyDigest(const Landscape& land, ReadSet reads)
    : trail_(std::move(reads)), drawn_(digestOfDrawn(land, trail_)), ground_(land.reliefKind().digestOf(trail_)) {}

bool DependencyDigest::holdsIn(const Landscape& land) {
    return digestOfDrawn(land, trail_) == drawn_ && land.reliefKind().matches(trail_, ground_);
}

}  // namespace yonder
