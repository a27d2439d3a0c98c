#include "yonder/terrain/land/watershed.hpp"

namespace yonder {

std::shared_ptr<const Watershed> Watershed::of(const WorldSettings& world, const Sketch& sketch, Digest causes,
                                               NetworkBudget budget, const std::shared_ptr<const Watershed>& earlier) {
    std::shared_ptr<const Watershed> undrawn = earlier && earlier->undrawn_ ? earlier->undrawn_ : earlier;
    if (!undrawn || undrawn->identity_ != causes) {
        WorldSettings blank = world;
        blank.sketch.drawing = nullptr;
        undrawn = std::make_shared<const Watershed>(blank, causes, budget);
    }
    if (!LandGuide::isNeeded(world, sketch)) return undrawn;
    const Digest identity = causes.add(sketch.digestOfLand());
    if (earlier && earlier->identity_ == identity) return earlier;
    return std::make_shared<const Watershed>(world, identity, budget, undrawn);
}

Watershed::Watershed(const WorldSettings& world, Digest identity, NetworkBudget budget,
                     std::shared_ptr<const Watershed> undrawn)
    : world_(world),
      identity_(identity),
      undrawn_(std::move(undrawn)),
      sketch_(seedFor(world_, "sketch"), world_),
      crust_(world_),
      bending_(seedFor(world_, "bending")),
      guide_(undrawn_ ? std::make_optional<LandGuide>(world_, sketch_, crust_, bending_, undrawn_->network_)
                      : std::nullopt),
      network_(
          seedFor(world_, "drainage"), world_,
          [this](NodeKey first, int side) {
              return crust_.sample(bending_.sitesOf(squareOfNodes(first, side), false));
          },
          guide_ ? &*guide_ : nullptr, budget) {}

}  // namespace yonder
