#include "yonder/terrain/country/parishes/ways.hpp"

namespace yonder::country {
namespace {

bool hasPurpose(const Way& way) {
    return way.leadsTo || !way.isRoad() || way.kind == WayKind::Square;
}

std::vector<Junction> wayToRoot(const Ways& ways, Junction from) {
    std::vector<Junction> path;
    for (; from.way >= 0; from = ways[from.way].start) {
        for (int point = from.point; point >= (ways[from.way].start.way < 0 ? 0 : 1); --point)
            path.push_back({from.way, point});
    }
    return path;
}

}  // namespace

void trimBranches(Ways& ways) {
    std::vector<std::size_t> needed(ways.size());
    for (std::size_t i = ways.size(); i-- > 0;) {
        Way& way = ways[i];
        if (!hasPurpose(way)) way.points.resize(needed[i]);
        if (!way.points.empty() && way.start.way >= 0)
            needed[way.start.way] = std::max<std::size_t>(needed[way.start.way], way.start.point + 1);
    }
}

void trimRoot(Ways& ways) {
    for (int root = 0; root < std::ssize(ways); ++root) {
        Way& way = ways[root];
        if (way.points.empty() || way.start.way >= 0) continue;
        std::vector<Way*> branches;
        int first = INT32_MAX;
        for (Way& other : ways) {
            if (other.points.empty() || other.start.way != root) continue;
            branches.push_back(&other);
            first = std::min(first, other.start.point);
        }
        if (branches.empty() || way.kind == WayKind::Square) return;
        way.points.erase(way.points.begin(), way.points.begin() + first);
        for (Way* branch : branches) branch->start.point -= first;
        if (branches.size() > 1 || hasPurpose(way) || !branches[0]->isRoad()) return;
        way.points.clear();
        branches[0]->start = {};
    }
}

std::vector<WayPoint> walkBetween(const Ways& ways, Junction from, Junction to) {
    std::vector<Junction> up = wayToRoot(ways, from), down = wayToRoot(ways, to);
    while (up.size() > 1 && down.size() > 1 && up[up.size() - 2] == down[down.size() - 2]) {
        up.pop_back();
        down.pop_back();
    }
    up.insert(up.end(), down.rbegin() + 1, down.rend());
    std::vector<WayPoint> points;
    points.reserve(up.size());
    for (const Junction place : up) points.push_back(ways[place.way].points[place.point]);
    return points;
}

Junction rootOf(const Ways& ways) {
    const auto root = std::find_if(ways.begin(), ways.end(), [](const Way& way) { return !way.points.empty(); });
    return {static_cast<int>(root - ways.begin()), 0};
}

std::vector<Point> resampled(std::span<const Point> line, float stride) {
    std::vector<float> along{0};
    for (std::size_t i = 1; i < line.size(); ++i) along.push_back(along.back() + (line[i] - line[i - 1]).length());
    const int steps = static_cast<int>(along.back() / stride) + 1;
    std::vector<Point> even{line.front()};
    std::size_t next = 1;
    for (int step = 1; step < steps; ++step) {
        const float wanted = along.back() * static_cast<float>(step) / static_cast<float>(steps);
        while (along[next] < wanted) ++next;
        even.push_back(line[next - 1] +
                       (line[next] - line[next - 1]) * ((wanted - along[next - 1]) / (along[next] - along[next - 1])));
    }
    even.push_back(line.back());
    return even;
}

Digest digestOf(const WayPoint& point) {
    return Digest()
        .addFloats(point.at.x, point.at.z)
        .addFloats(point.height, point.span)
        .addFloats(point.arches, point.wades ? 1 : 0)
        .add(point.isTunnel);
}

}  // namespace yonder::country
