#include <fmt/format.h>
#include <fmt/ranges.h>

#include "yonder/error.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// Lines under one heading, each with its comments.
struct TableWriter {
    std::string& text;
    const Comments& comments;
    std::string_view table;

    void heading(std::string_view line, std::string_view help = {}) const {
        if (!text.ends_with("\n\n")) text += '\n';
        if (!help.empty()) text += fmt::format("# {}\n", help);
        text += withRemarks(std::string(line), comments, table);
    }

    void value(std::string_view name, const std::string& value) const {
        text += withRemarks(fmt::format("{} = {}", name, value), comments,
                            table.empty() ? std::string(name) : fmt::format("{}.{}", table, name));
    }

    void pose(const Pose& pose) const {
        value("at", quoteToml(formatPlace(pose)));
        value("look", quoteToml(formatLook(pose)));
    }
};

/// The number is the seed, whatever an editor does to the word beside it.
void writeSeed(std::string& text, const WorldFile& world) {
    // TOML integers are signed, so the upper half of the seeds is written as text.
    std::string value = std::to_string(world.settings.seed);
    if (world.settings.seed > INT64_MAX) value = quoteToml(value);
    if (world.isWordForSeed(world.typedSeed)) value += "  # " + world.typedSeed;
    TableWriter{text, world.comments, ""}.value("seed", value);
}

/// A stroke to a line.
std::string listOfStrokes(std::span<const Stroke> strokes) {
    std::string text = "[";
    for (const Stroke& stroke : strokes) {
        std::vector<std::string> points;
        for (const ColumnPos point : stroke.points) points.push_back(fmt::format("[{}, {}]", point.x, point.z));
        text += fmt::format("\n  {{ brush = \"{}\", size = {}, points = [{}] }},", nameOf(stroke.brush), stroke.size,
                            fmt::join(points, ", "));
    }
    return text + (strokes.empty() ? "]" : "\n]");
}

/// It comes last in the file, so that all else can be read without scrolling past it.
void writePicture(std::string& text, const WorldFile& world) {
    constexpr std::size_t kLine = 116;
    const std::optional<PlacedPicture>& placed = drawingOf(world.settings).picture;
    if (!placed) return;
    const TableWriter table{text, world.comments, kPictureKey};
    table.heading(fmt::format("[{}]", kPictureKey));
    for (const auto& [name, value] : describePicture(*placed))
        table.value(name, value.find(',') == std::string::npos ? value : '[' + value + ']');
    const std::string_view packed = placed->picture->packed();
    std::string data = "'''\n";
    for (std::size_t start = 0; start < packed.size(); start += kLine) (data += packed.substr(start, kLine)) += '\n';
    table.value("data", data + "'''");
}

void writeGroup(std::string& text, const WorldFile& world, const ParameterGroup& group) {
    const TableWriter table{text, world.comments, group.name};
    table.heading(fmt::format("[{}]", group.name), group.help);
    for (const Parameter& parameter : group.parameters)
        table.value(parameter.name(), formatToml(tomlFormOf(parameter), formatParameter(world.settings, parameter)));
    if (group.name == "sketch") table.value("strokes", listOfStrokes(drawingOf(world.settings).strokes));
}

void writeSettings(std::string& text, const WorldFile& world) {
    TableWriter{text, world.comments, ""}.value("format", std::to_string(kWorldFormat));
    writeSeed(text, world);
    for (const ParameterGroup& group : parameterGroups()) writeGroup(text, world, group);
}

void writePlaces(std::string& text, const WorldFile& world) {
    if (world.camera) {
        const TableWriter table{text, world.comments, "camera"};
        table.heading("[camera]");
        table.pose(world.camera->pose);
        table.value("time", fmt::format("{}", world.camera->hour));
    }
    for (const Bookmark& bookmark : world.bookmarks) {
        const TableWriter table{text, bookmark.comments, "bookmarks"};
        table.heading("[[bookmarks]]");
        table.value("name", quoteToml(bookmark.name));
        table.pose(bookmark.pose);
    }
}

}  // namespace

std::string formatWorldFile(const WorldFile& world) {
    const Remarks whole = world.comments.contains("") ? world.comments.at("") : Remarks();
    std::string text = whole.above.empty() ? "" : fmt::format("{}\n\n", fmt::join(whole.above, "\n"));
    writeSettings(text, world);
    writePlaces(text, world);
    writePicture(text, world);
    if (!whole.below.empty()) text += fmt::format("\n{}\n", fmt::join(whole.below, "\n"));
    const auto& placed = drawingOf(world.settings).picture;
    const std::size_t plain = text.size() - (placed ? placed->picture->packed().size() : 0);
    if (plain > kMaxPlainBytes - kLongText) {
        throw InputError(
            fmt::format("with its comments this world has {} bytes; the limit, apart from a picture, is {}", plain,
                        kMaxPlainBytes - kLongText));
    }
    return text;
}

}  // namespace yonder
