#include "viewer/explorer/proofs.hpp"

#include "yonder/travel/surface.hpp"

namespace yonder {

void Proofs::closeRoundTrip() {
    roundTrip_.reset();
    roundTripResult_.reset();
}

void Proofs::verifyHere() {
    verified_.reset();
    BlockPos centre = scene_.view.pose.block;
    centre.y = std::min(centre.y, std::int64_t{surfaceAt(world_.land(), centre.column()).standing()});
    verifying_.start([settings = world_.land().settings(), kind = randomness_, centre,
                      threads = world_.chunks().workerCount()](Progress& progress) {
        return checkOrder([&] { return makeTerrain(settings, kind, kPreviewBudget); }, regionAround(centre, 2), threads,
                          progress);
    });
}

const Scene& Proofs::sceneToShow(const Steering& steering) {
    if (roundTrip_ && (steering.isPushing() || roundTrip_->home() != scene_.view.pose)) roundTrip_.reset();
    return roundTrip_ ? roundTrip_->scene() : scene_;
}

void Proofs::collect() {
    if (roundTrip_ && (roundTripResult_ = roundTrip_->advance(world_))) roundTrip_.reset();
    if (auto report = verifying_.take()) verified_ = std::move(report);
}

void Proofs::discard() {
    roundTrip_.reset();
    verifying_.discard();
    verified_.reset();
}

}  // namespace yonder
