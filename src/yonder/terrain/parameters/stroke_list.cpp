#include "yonder/terrain/parameters/stroke_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/error.hpp"

namespace yonder {
namespace {

const RecordTypeOf<Stroke>& strokeType() {
    static const RecordTypeOf<Stroke> type(
        "stroke",
        {{"brush", &Stroke::brush, ChoiceType{kBrushNames}, "What the stroke makes.", {.isRequired = true}},
         {"size",
          &Stroke::size,
          NumberType{kSmallestBrush, kLargestBrush},
          "The width of the brush, in blocks.",
          {.isRequired = true}},
         {"points",
          &Stroke::points,
          PointsType{"a stroke", kMaxStrokePoints, tooManyStrokePoints()},
          "The line that the brush is dragged along. A village has one point.",
          {.isRequired = true}}},
        {.incomplete = "a stroke needs a brush, a size and points, such as "
                       R"({ brush = "hills", size = 800, points = [[0, 0]] })"},
        checkStroke);
    return type;
}

/// Reads one stroke of the short form.
Stroke parseShortStroke(std::string_view text) {
    if (std::count(text.begin(), text.end(), ',') < 3) {
        throw InputError(
            fmt::format("a stroke is '{}'; it must be BRUSH,SIZE,X,Z, such as hills,800,0,0", printable(text)));
    }
    Stroke stroke;
    for (const RecordField& field : strokeType().fields) {
        const std::size_t end = field.tomlForm == TomlForm::Pairs ? text.size() : text.find(',');
        field.assign(&stroke, text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    // A step is clamped to one block over the limit. It is still refused, and the sum cannot overflow.
    const auto stepped = [](std::int64_t from, std::int64_t step) {
        return from + std::clamp(step, -kLongestStrokeStep - 1, kLongestStrokeStep + 1);
    };
    for (std::size_t i = 1; i < stroke.points.size(); ++i) {
        const ColumnPos from = stroke.points[i - 1], step = stroke.points[i];
        stroke.points[i] = {stepped(from.x, step.x), stepped(from.z, step.z)};
    }
    checkStroke(stroke);
    return stroke;
}

}  // namespace

RecordList strokeList() {
    return {{.key = kStrokesKey,
             .help = "The strokes that are drawn on the map. Each lies over those before it.",
             .limit = kMaxStrokes,
             .effect = std::nullopt,
             .tooMany = tooManyStrokes()},
            strokeType(),
            ListOverrides<Stroke>{
                .get = [](const WorldSettings& settings) { return std::span(drawingOf(settings).strokes); },
                .set =
                    [](WorldSettings& settings, std::vector<Stroke> strokes) {
                        setDrawing(settings, {drawingOf(settings).picture, std::move(strokes)});
                    },
                .parse = parseStrokes,
                .format = formatStrokes}};
}

std::vector<Stroke> parseStrokes(std::string_view text) {
    std::vector<Stroke> strokes;
    if (trim(text).empty()) return strokes;
    checkStrokeCounts(std::count(text.begin(), text.end(), '.') + 1, 0);
    std::size_t points = 0;
    for (const std::string_view one : split(text, '.')) {
        points += std::count(one.begin(), one.end(), ',') / 2;
        checkStrokeCounts(0, points);
        strokes.push_back(parseShortStroke(one));
    }
    return strokes;
}

std::string formatStrokes(std::span<const Stroke> strokes) {
    std::string text;
    for (const Stroke& stroke : strokes) {
        text += fmt::format("{}{},{}", text.empty() ? "" : ".", nameOf(stroke.brush), stroke.size);
        ColumnPos from;
        for (const ColumnPos point : stroke.points) {
            text += fmt::format(",{},{}", point.x - from.x, point.z - from.z);
            from = point;
        }
    }
    return text;
}

}  // namespace yonder
