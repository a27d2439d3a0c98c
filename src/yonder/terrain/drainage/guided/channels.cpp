#include "yonder/terrain/drainage/guided/channels.hpp"

#include <optional>
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {
namespace {

// A river that is drawn to end on land goes on downhill for at most this many nodes.
constexpr int kMostStepsOnward = 14;

Heading headingBetween(NodeKey from, NodeKey to) {
    Heading heading = 0;
    while (heading < kHeadings && from.toward(heading) != to) ++heading;
    return heading;
}

class Routing {
public:
    Routing(const Shoreline& shoreline, const RoughTiles& rough) : shoreline_(shoreline), rough_(rough) {}

    /// Routes the rivers. Those that reach the sea go first, longest first, so that the others become their
    /// tributaries.
    Channels::Nodes run(std::vector<DrawnRiver> rivers) && {
        const auto rank = [&](const DrawnRiver& river) {
            return std::pair(isSea(river.nodes.front()) || isSea(river.nodes.back()), river.nodes.size());
        };
        std::stable_sort(rivers.begin(), rivers.end(), [&](const auto& a, const auto& b) { return rank(a) > rank(b); });
        for (DrawnRiver& river : rivers) {
            if (lowness(river.nodes.front()) > lowness(river.nodes.back()))
                std::reverse(river.nodes.begin(), river.nodes.end());
            for (std::span<const NodeKey> rest = river.nodes; !rest.empty();)
                rest = rest.subspan(lay(rest, river.gain));
        }
        // Each course runs only into those before it.
        for (auto course = courses_.rbegin(); course != courses_.rend(); ++course) gatherDownstream(*course);
        for (const Course& course : courses_) raiseUpstream(course);
        Channels::Nodes nodes;
        for (const auto& [key, step] : steps_) nodes[key] = step.node;
        return nodes;
    }

private:
    struct Step {
        ChannelNode node;
        float top;        ///< The highest that the node's level may be.
        float least = 0;  ///< The lowest that it may be.
        float area = 0;
    };
    struct Course {
        std::vector<NodeKey> keys;
        float gain;
    };

    Node roughAt(NodeKey key) {
        if (const NodeKey corner = NodeTile::cornerOf(key); !tile_ || corner != corner_)
            tile_ = rough_(corner_ = corner);
        return tile_->at(NodeTile::within(key.u), NodeTile::within(key.v));
    }

    bool isSea(NodeKey key) { return shoreline_.isSeaInTheRough(roughAt(key)); }
    bool isFree(NodeKey key) {
        const Node node = roughAt(key);
        return !steps_.contains(key) && !shoreline_.isSeaInTheRough(node) && !node.isInLake() &&
               node.clearance != Node::kClear;
    }

    std::optional<NodeKey> channelBeside(NodeKey key, std::span<const NodeKey> own) const {
        for (Heading heading = 0; heading < kHeadings; ++heading) {
            const NodeKey next = key.toward(heading);
            if (steps_.contains(next) && std::find(own.begin(), own.end(), next) == own.end()) return next;
        }
        return std::nullopt;
    }

    /// How much like a mouth one end of a river is. A river may have been drawn from either end.
    std::pair<int, float> lowness(NodeKey end) {
        return {isSea(end) ? 2 : channelBeside(end, {}) ? 1 : 0, -roughAt(end).surface()};
    }

    /// Lays a course along as many of the nodes as it can, and returns how many it has dealt with.
    std::size_t lay(std::span<const NodeKey> drawn, float gain) {
        std::size_t count = 0;
        while (count < drawn.size() && isFree(drawn[count])) ++count;
        if (count < 2) return std::max<std::size_t>(count, 1);
        Course& course = courses_.emplace_back(Course{{}, gain});
        for (const NodeKey key : drawn.first(count)) extend(course, key);
        const std::optional<NodeKey> met =
            count < drawn.size() ? drawn[count] : channelBeside(drawn.back(), course.keys);
        const float least = (met ? join(course, *met) : goOnDownhill(course)).value_or(shoreline_.sea());
        for (const NodeKey key : course.keys) steps_.at(key).least = least;
        return count;
    }

    void extend(Course& course, NodeKey key) {
        constexpr float kSunk = 0.93F;  // A river lies below the land around it.
        float top = mix(shoreline_.sea() + Shoreline::kLowestLand / 2, roughAt(key).surface(), kSunk);
        if (!course.keys.empty()) {
            Step& above = steps_.at(course.keys.back());
            above.node.down = headingBetween(course.keys.back(), key);
            top = std::min(top, above.top);
        }
        steps_[key] = {{}, top};
        course.keys.push_back(key);
    }

    /// Lets a course run into the water at `key`, if that water is low enough. Returns the lowest level that the course
    /// may then have.
    std::optional<float> join(const Course& course, NodeKey key) {
        if (std::find(course.keys.begin(), course.keys.end(), key) != course.keys.end()) return std::nullopt;
        const Node node = roughAt(key);
        const bool isOpen = steps_.contains(key) || isSea(key);
        const float least = steps_.contains(key) ? steps_.at(key).least : isOpen ? shoreline_.sea() : node.surface();
        Step& last = steps_.at(course.keys.back());
        if (least >= last.top || !(isOpen || node.wet)) return std::nullopt;
        last.node.down = headingBetween(course.keys.back(), key);
        return least;
    }

    /// The heading by which a river goes on from a node. Rough land does not slope towards the coast, so a river that
    /// is near the coast makes straight for it.
    Heading wayOnFrom(NodeKey key) {
        constexpr float kNearTheCoast = 900;
        const Node node = roughAt(key);
        Heading way = node.down;
        float nearest = node.shore;
        for (Heading heading = 0; heading < kHeadings && node.shore < kNearTheCoast; ++heading) {
            const float shore = roughAt(key.toward(heading)).shore;
            if (shore >= nearest || steps_.contains(key.toward(heading))) continue;
            nearest = shore;
            way = heading;
        }
        return way;
    }

    std::optional<float> goOnDownhill(Course& course) {
        for (int step = 0;; ++step) {
            const Heading down = wayOnFrom(course.keys.back());
            if (down == kNowhere) return std::nullopt;
            const NodeKey next = course.keys.back().toward(down);
            if (const std::optional<float> least = join(course, next)) return least;
            if (step == kMostStepsOnward || !isFree(next)) return std::nullopt;
            extend(course, next);
        }
    }

    void gatherDownstream(const Course& course) {
        constexpr float kAtTheSource = 0.5F;
        for (const NodeKey key : course.keys) {
            Step& step = steps_.at(key);
            const float crossed = roughAt(key).sizeBelow;
            step.area = std::max({step.area, kAtTheSource, crossed * crossed});
            step.node.size = std::sqrt(step.area);
            step.node.sizeBelow = std::sqrt(step.area + course.gain);
            const auto below = step.node.down == kNowhere ? steps_.end() : steps_.find(key.toward(step.node.down));
            if (below == steps_.end()) continue;
            below->second.area += step.area + course.gain;
            below->second.top = std::min(below->second.top, step.top);
        }
    }

    void raiseUpstream(const Course& course) {
        constexpr float kShareOfLaw = 0.5F, kLeastRise = 0.3F;
        for (auto key = course.keys.rbegin(); key != course.keys.rend(); ++key) {
            Step& step = steps_.at(*key);
            if (step.node.down == kNowhere) {
                step.node.level = std::min(step.top, shoreline_.highestNear(roughAt(*key)));
                continue;
            }
            const auto below = steps_.find(key->toward(step.node.down));
            // The node that it runs into may have become a channel since, whose level is lower but not yet known.
            const float start = std::max(step.least, below == steps_.end() ? step.least : below->second.node.level);
            const float slope =
                shoreline_.erosion().slope(Erosion::steepnessOf(step.node.sizeBelow), roughAt(*key).uplift);
            step.node.level = std::min(step.top, start + kLeastRise + spacingAt(kReachDepth) * slope * kShareOfLaw);
        }
    }

    const Shoreline& shoreline_;
    const RoughTiles& rough_;
    NodeKey corner_;
    std::shared_ptr<const NodeTile> tile_;
    std::map<NodeKey, Step> steps_;
    std::vector<Course> courses_;
};

}  // namespace

Channels::Channels(std::vector<DrawnRiver> rivers, const Shoreline& shoreline, RoughTiles rough,
                   const std::shared_ptr<CacheBudget>& budget)
    : shoreline_(shoreline), rough_(std::move(rough)), routed_(budget, cachePriorityAt(0)) {
    for (DrawnRiver& river : rivers) {
        Area bounds{{river.nodes[0].u, river.nodes[0].v}, {river.nodes[0].u, river.nodes[0].v}};
        for (const NodeKey key : river.nodes) bounds = bounds.joined({{key.u, key.v}, {key.u, key.v}});
        Group group{bounds.grown(kMostStepsOnward + 1), {}};
        group.rivers.push_back(std::move(river));
        const auto touches = [&](const Group& other) { return other.bounds.overlaps(group.bounds); };
        for (auto other = groups_.begin();
             (other = std::find_if(groups_.begin(), groups_.end(), touches)) != groups_.end();) {
            other->rivers.insert(other->rivers.end(), std::make_move_iterator(group.rivers.begin()),
                                 std::make_move_iterator(group.rivers.end()));
            group = {group.bounds.joined(other->bounds), std::move(other->rivers)};
            groups_.erase(other);
        }
        groups_.push_back(std::move(group));
    }
}

Channels::Nodes Channels::within(NodeKey first, int side) const {
    const Area square{{first.u, first.v}, {first.u + side - 1, first.v + side - 1}};
    Nodes found;
    for (std::size_t i = 0; i < groups_.size(); ++i) {
        if (!groups_[i].bounds.overlaps(square)) continue;
        const auto all = routed_.getOrMake(
            i, [&] { return std::make_shared<const Nodes>(Routing(shoreline_, rough_).run(groups_[i].rivers)); });
        for (auto entry = all->lower_bound({first.u, INT64_MIN, 0});
             entry != all->end() && entry->first.u <= square.max.x; ++entry) {
            if (square.contains({entry->first.u, entry->first.v})) found.insert(*entry);
        }
    }
    return found;
}

}  // namespace yonder
