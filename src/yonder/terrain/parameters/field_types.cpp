#include "yonder/terrain/parameters/field_types.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "yonder/error.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {

void FlagType::parse(std::string_view label, std::string_view text, bool& value) {
    constexpr std::string_view kAnswers[] = {"false", "true"};
    value = parseChoice(label, text, kAnswers) == 1;
}

void NumberType::parse(std::string_view label, std::string_view text, int& value) const {
    value = static_cast<int>(parseInteger(label, text, static_cast<int>(min), static_cast<int>(max)));
}

void NumberType::parse(std::string_view label, std::string_view text, float& value) const {
    value = parseFloat(label, text, static_cast<float>(min), static_cast<float>(max));
}

void NumberType::parse(std::string_view label, std::string_view text, double& value) const {
    value = parseNumber(label, text, min, max);
}

std::string NumberType::format(int value) {
    return fmt::format("{}", value);
}

std::string NumberType::format(float value) {
    return fmt::format("{}", value);
}

std::string NumberType::format(double value) {
    return fmt::format("{}", value);
}

std::string NumberType::describe() const {
    return fmt::format("{} to {}", min, max);
}

std::string ChoiceType::describe() const {
    return fmt::format("one of {}", fmt::join(names, ", "));
}

void TextType::parse(std::string_view label, std::string_view text, std::string& value) const {
    if (text.size() > maxBytes) throw InputError(fmt::format("{} is too long; the limit is {} bytes", label, maxBytes));
    value = text;
}

std::string TextType::describe() const {
    return fmt::format("up to {} bytes of text", maxBytes);
}

void CurveType::parse(std::string_view label, std::string_view text, Curve& value) {
    const auto refuse = [&] {
        return InputError(fmt::format("{} is {}; it must be {}", label, printable(text), describe()));
    };
    std::string_view rest = trim(text);
    if (!rest.starts_with('[') || !rest.ends_with(']')) throw refuse();
    rest = trim(rest.substr(1, rest.size() - 2));

    const std::string coordinate = fmt::format("a coordinate in {}", label);
    Curve curve;
    while (!rest.empty()) {
        const std::size_t close = rest.find(']');
        if (!rest.starts_with('[') || close == std::string_view::npos) throw refuse();
        const auto pair = split(rest.substr(1, close - 1), ',');
        if (pair.size() != 2 || curve.size() == kMaxCurvePoints) throw refuse();
        curve.push_back({parseFloat(coordinate, pair[0], -1, 1), parseFloat(coordinate, pair[1], -1, 1)});
        if (curve.size() > 1 && curve.back().x <= curve[curve.size() - 2].x) throw refuse();
        rest = trim(rest.substr(close + 1));
        if (rest.starts_with(',')) rest = trim(rest.substr(1));
    }
    if (curve.size() < 2) throw refuse();
    value = std::move(curve);
}

std::string CurveType::format(const Curve& value) {
    std::vector<std::string> points;
    for (const CurvePoint& point : value) points.push_back(fmt::format("[{}, {}]", point.x, point.y));
    return fmt::format("[{}]", fmt::join(points, ", "));
}

std::string CurveType::describe() {
    return fmt::format("2 to {} points from -1 to 1 in order of rising x, such as [[-1, 0], [1, 1]]", kMaxCurvePoints);
}

void FormulaType::parse(std::string_view /*label*/, std::string_view text, std::string& value) const {
    if (!text.empty()) checkFormulaAlone(group, text);
    value = text;
}

void PointsType::parse(std::string_view /*label*/, std::string_view text, std::vector<ColumnPos>& value) const {
    const std::size_t count = std::count(text.begin(), text.end(), ',') + 1;
    if (count / 2 > limit) throw InputError(tooMany);
    if (count % 2 != 0) throw InputError(fmt::format("each point of {} needs both X and Z", owner));

    const std::string label = fmt::format("{}'s point", owner);
    const std::vector<std::string_view> numbers = split(text, ',');
    const auto coordinate = [&](std::size_t i) {
        return parseInteger(label, numbers[i], -kHorizontalLimit, kHorizontalLimit);
    };
    std::vector<ColumnPos> points(count / 2);
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = {coordinate(2 * i), coordinate(2 * i + 1)};
    value = std::move(points);
}

std::string PointsType::format(const std::vector<ColumnPos>& value) {
    std::string text;
    for (const ColumnPos point : value) text += fmt::format("{}{},{}", text.empty() ? "" : ",", point.x, point.z);
    return text;
}

}  // namespace yonder
