#pragma once

#include <concepts>
#include <span>

#include "yonder/exports/export.hpp"
#include "yonder/terrain/map_points.hpp"

namespace yonder {

/// A place in the world: a height, and offsets east and south from the middle of a block.
struct Vertex {
    ColumnPos block;
    float height = 0;
    float east = 0, south = 0;
};

/// A name and its value, as JSON. Our own names need no escaping.
struct Property {
    std::string text;

    Property(std::string_view name, std::string_view value);
    Property(std::string_view name, double value);
    Property(std::string_view name, std::integral auto value)
        : text('"' + std::string(name) +
               "\":" + (std::same_as<decltype(value), bool> ? (value ? "true" : "false") : std::to_string(value))) {}
};

/// Some features of one rectangle, as text. It leaves out what lies outside, so that rectangles tile.
class FeatureText {
public:
    using Properties = std::vector<Property>;

    /// Corners of blocks, relative to the rectangle's corner. The first is not repeated at the end.
    using Ring = std::vector<std::array<int, 2>>;

    explicit FeatureText(const Area& area) : area_(area) {}

    void addPoint(std::string_view kind, const Vertex& vertex, const Properties& properties);

    /// Adds a feature for each stretch of the line that lies within the rectangle.
    void addLine(std::string_view kind, std::span<const Vertex> line, const Properties& properties);

    /// The first ring is the polygon's shore, and the rest are its islands.
    void addPolygon(std::string_view kind, std::span<const Ring> rings, int height, const Properties& properties);

    /// Each feature is a line that starts with a comma.
    [[nodiscard]] const std::string& text() const { return text_; }

private:
    using Coordinates = std::array<double, 3>;  ///< East, north and up.

    [[nodiscard]] Coordinates coordinatesOf(const Vertex& vertex, double grain) const;
    void add(std::string_view kind, std::string_view type, std::string_view coordinates, const Properties& properties);

    Area area_;
    std::string text_;
};

/// Calls `make` for each of `count` parts of an export, on all its threads, and writes what they add in order.
using FeatureWriter =
    std::function<void(std::size_t count, const std::function<void(std::size_t, FeatureText&)>& make)>;

// water_features.cpp defines the first two of these, and settled_features.cpp the other two.
void writeRivers(const ExportJob& job, const FeatureWriter& write);
void writeLakes(const ExportJob& job, const FeatureWriter& write);
void writeRoads(const ExportJob& job, const FeatureWriter& write);
void writeVillages(const ExportJob& job, const FeatureWriter& write);

}  // namespace yonder
