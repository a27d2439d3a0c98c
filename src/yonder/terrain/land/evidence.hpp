#pragma once

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/terrain/land/trail.hpp"

namespace yonder {

/// What was drawn, and what the network held, along a Trail. With it, a world of the same parameters can tell whether
/// it has the same land there, with no need of the world that the trail was left in.
class Evidence {
public:
    Evidence() = default;
    Evidence(const Landscape& land, Trail trail);

    /// Requires that `land` has the same Causes::network. If it returns true, it goes by `land` from then on, so that
    /// asking again is quick.
    [[nodiscard]] bool holdsIn(const Landscape& land);

    [[nodiscard]] const Trail& trail() const { return trail_; }

private:
    Trail trail_;
    Digest drawn_;  ///< The strokes that columns read for themselves.

    // Each of these is dearer to work out than the one before. If any is the same, so are the nodes.
    Digest watershed_;
    Digest sources_;  ///< The coarse nodes that they are made from, and the strokes that may guide that.
    Digest nodes_;
};

}  // namespace yonder
