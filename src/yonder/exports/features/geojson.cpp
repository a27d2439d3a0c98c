#include "yonder/exports/features/geojson.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace yonder {
namespace {

/// Rounds to a multiple of `grain`. Every coordinate is thus a short binary fraction, so it is written exactly, and is
/// the same from any corner.
double inGrains(double value, double grain) {
    return std::floor(value / grain + 0.5) * grain;
}

constexpr double kFinestGrain = 1.0 / 1024;

std::string textOf(std::span<const std::array<double, 3>> line) {
    std::string text;
    for (const auto& vertex : line) text += fmt::format("{}[{}]", text.empty() ? "" : ",", fmt::join(vertex, ","));
    return text;
}

/// The fractions of its length at which a segment enters the area and leaves it. If it misses the area, the first is
/// not less than the second.
std::pair<double, double> stretchWithin(const Area& area, const std::array<double, 3>& from,
                                        const std::array<double, 3>& to) {
    const std::array<double, 2> low{0, static_cast<double>(area.min.z - area.max.z - 1)},
        high{static_cast<double>(area.max.x - area.min.x + 1), 0};
    double enters = 0, leaves = 1;
    for (const std::size_t axis : {0, 1}) {
        const double way = to[axis] - from[axis];
        if (way == 0) {
            if (from[axis] < low[axis] || from[axis] > high[axis]) leaves = 0;
            continue;
        }
        enters = std::max(enters, ((way > 0 ? low : high)[axis] - from[axis]) / way);
        leaves = std::min(leaves, ((way > 0 ? high : low)[axis] - from[axis]) / way);
    }
    return {enters, leaves};
}

}  // namespace

Property::Property(std::string_view name, std::string_view value) : text(fmt::format(R"("{}":"{}")", name, value)) {}

// A whole number keeps its decimal point, or a reader would give its column the wrong type.
Property::Property(std::string_view name, double value)
    : text(fmt::format(R"("{}":{}{})", name, value, value == std::floor(value) ? ".0" : "")) {}

FeatureText::Coordinates FeatureText::coordinatesOf(const Vertex& vertex, double grain) const {
    constexpr double kHeightGrain = 1.0 / 128;
    // A rounded coordinate is offset by half a grain, so that no line runs along the edge of a rectangle.
    const auto within = [grain](double offset) {
        return grain == 0 ? offset + 0.5 : inGrains(offset + 0.5, grain) + grain / 2;
    };
    return {static_cast<double>(vertex.block.x - area_.min.x) + within(vertex.east),
            static_cast<double>(area_.min.z - vertex.block.z) - within(vertex.south),
            inGrains(vertex.height, kHeightGrain)};
}

void FeatureText::add(std::string_view kind, std::string_view type, std::string_view coordinates,
                      const Properties& properties) {
    std::string rest;
    for (const Property& property : properties) rest += ',' + property.text;
    text_ += fmt::format(
        R"(,{}{{"type":"Feature","properties":{{"kind":"{}"{}}},"geometry":{{"type":"{}","coordinates":{}}}}})", '\n',
        kind, rest, type, coordinates);
}

void FeatureText::addPoint(std::string_view kind, const Vertex& vertex, const Properties& properties) {
    if (area_.contains(vertex.block)) add(kind, "Point", textOf(std::vector(1, coordinatesOf(vertex, 0))), properties);
}

void FeatureText::addLine(std::string_view kind, std::span<const Vertex> line, const Properties& properties) {
    constexpr double kGrain = 1.0 / 32;
    std::vector<Coordinates> inside;
    const auto flush = [&] {
        if (inside.size() > 1) add(kind, "LineString", '[' + textOf(inside) + ']', properties);
        inside.clear();
    };
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Coordinates from = coordinatesOf(line[i - 1], kGrain), to = coordinatesOf(line[i], kGrain);
        const auto [enters, leaves] = stretchWithin(area_, from, to);
        const auto extend = [&](double share) {
            Coordinates at = from;
            for (std::size_t axis = 0; axis < at.size(); ++axis)
                at[axis] += inGrains((to[axis] - from[axis]) * share, kFinestGrain);
            if (inside.empty() || at[0] != inside.back()[0] || at[1] != inside.back()[1]) inside.push_back(at);
        };
        if (enters < leaves) {
            extend(enters);
            extend(leaves);
        }
        if (leaves < 1) flush();
    }
    flush();
}

void FeatureText::addPolygon(std::string_view kind, std::span<const Ring> rings, int height,
                             const Properties& properties) {
    std::string text;
    for (const Ring& ring : rings) {
        text += text.empty() ? "[[" : ",[";
        for (const auto [x, z] : ring) text += fmt::format("[{},{},{}],", x, -z, height);
        text += fmt::format("[{},{},{}]]", ring[0][0], -ring[0][1], height);
    }
    add(kind, "Polygon", text + ']', properties);
}

}  // namespace yonder
