#include "yonder/terrain/topography/dependency_digest.hpp"

namespace yonder {
namespace {

Digest digestOfDrawn(const Topography& land, const ReadSet& reads) {
    Digest digest;
    for (const Area& area : reads.areas) digest.add(land.digestOfStrokes(area));
    return digest;
}

}  // namespace

DependencyDigest::DependencyDigest(const Topography& land, ReadSet reads)
    : trail_(std::move(reads)), drawn_(digestOfDrawn(land, trail_)), ground_(land.relief().digestOf(trail_)) {}

bool DependencyDigest::holdsIn(const Topography& land) {
    return digestOfDrawn(land, trail_) == drawn_ && land.relief().matches(trail_, ground_);
}

}  // namespace yonder
