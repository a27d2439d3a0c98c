#include "yonder/travel/pose.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

void moveAlong(std::int64_t& block, double& fraction, double by, std::int64_t limit) {
    const double whole = std::floor(fraction + by);
    fraction = std::min(fraction + by - whole, 1 - 0x1p-53);
    block += static_cast<std::int64_t>(whole);
    if (block >= limit || block < -limit) fraction = 0;
    block = std::clamp(block, -limit, limit);
}

void parseCoordinate(std::string_view name, std::string_view text, std::int64_t limit, std::int64_t& block,
                     double& fraction) {
    text = trim(text);
    const std::size_t point = text.find('.');
    const bool hasDecimals = point != std::string_view::npos && point > 0 && point + 1 < text.size() &&
                             text.find_first_not_of("0123456789", point + 1) == std::string_view::npos;
    block = parseInteger(name, hasDecimals ? text.substr(0, point) : text, -limit, limit);
    fraction = 0;
    if (hasDecimals)
        moveAlong(block, fraction, parseNumber(name, text.substr(point), 0, 1) * (text[0] == '-' ? -1 : 1), limit);
}

std::string formatCoordinate(std::int64_t block, double fraction) {
    constexpr std::int64_t kOne = 1000000;
    const std::int64_t millionths = std::min<std::int64_t>(std::llround(fraction * kOne), kOne - 1);
    if (millionths == 0) return std::to_string(block);
    std::string text = block < 0 ? fmt::format("-{}.{:06}", -(block + 1), kOne - millionths)
                                 : fmt::format("{}.{:06}", block, millionths);
    text.erase(text.find_last_not_of('0') + 1);
    return text;
}

}  // namespace

Vector3 Pose::forward() const {
    constexpr double kRadians = std::numbers::pi / 180;
    const double level = std::cos(pitch * kRadians);
    return {std::sin(yaw * kRadians) * level, std::sin(pitch * kRadians), -std::cos(yaw * kRadians) * level};
}

void Pose::move(Vector3 blocks) {
    moveAlong(block.x, fraction[0], blocks[0], kHorizontalLimit);
    moveAlong(block.y, fraction[1], blocks[1], kVerticalLimit);
    moveAlong(block.z, fraction[2], blocks[2], kHorizontalLimit);
}

HeightText splitHeight(std::string_view text) {
    const std::string_view height = trim(text);
    if (!height.starts_with('~')) return {height, false};
    return {height == "~" ? "0" : height.substr(1), true};
}

void parsePlace(std::string_view text, const Landscape& land, Pose& pose) {
    const auto parts = splitAs("the place", text, "X,Y,Z", "100,~20,-300");
    Pose moved = pose;
    parseCoordinate("X", parts[0], kHorizontalLimit, moved.block.x, moved.fraction[0]);
    parseCoordinate("Z", parts[2], kHorizontalLimit, moved.block.z, moved.fraction[2]);
    const auto [y, relative] = splitHeight(parts[1]);
    parseCoordinate("Y", y, kVerticalLimit, moved.block.y, moved.fraction[1]);
    if (relative) moved.rise(surfaceAt(land, moved.block.column()).standing());
    pose = moved;
}

void parseLook(std::string_view text, Pose& pose) {
    const auto parts = splitAs("the direction", text, "YAW,PITCH in degrees", "90,-15");
    const double yaw = parseNumber("the yaw", parts[0], -360, 360);
    pose.pitch = parseNumber("the pitch", parts[1], -90, 90);
    pose.yaw = yaw;
}

std::string formatPlace(const Pose& pose) {
    return formatCoordinate(pose.block.x, pose.fraction[0]) + "," + formatCoordinate(pose.block.y, pose.fraction[1]) +
           "," + formatCoordinate(pose.block.z, pose.fraction[2]);
}

std::string formatLook(const Pose& pose) {
    return fmt::format("{},{}", std::round(pose.yaw * 1e6) / 1e6, std::round(pose.pitch * 1e6) / 1e6);
}

}  // namespace yonder
