#include <fmt/format.h>
#include <fmt/ranges.h>

#include "yonder/error.hpp"
#include "yonder/io/pose_records.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// Writes the lines under one heading, each with its comments.
struct TableWriter {
    std::string& text;
    const Comments& comments;
    std::string_view table;

    void heading(std::string_view line, std::string_view help = {}) const {
        if (!text.ends_with("\n\n")) text += '\n';
        if (!help.empty()) text += fmt::format("# {}\n", help);
        text += withComments(std::string(line), comments, table);
    }

    void value(std::string_view name, const std::string& value) const {
        text += withComments(fmt::format("{} = {}", name, value), comments,
                             table.empty() ? std::string(name) : fmt::format("{}.{}", table, name));
    }

    void record(std::string_view line, const RecordType& type, const void* fields) const {
        heading(line);
        for (const auto& [name, toml] : formatFields(type, fields)) value(name, toml);
    }
};

/// The seed is saved as a number, with its word only in a comment, so that an editor that re-encodes the word cannot
/// change it.
void writeSeed(std::string& text, const WorldFile& world) {
    // TOML integers are signed, so the upper half of the seeds is written as text.
    std::string value = std::to_string(world.settings.seed);
    if (world.settings.seed > INT64_MAX) value = quoteToml(value);
    if (world.isWordForSeed(world.typedSeed)) value += "  # " + world.typedSeed;
    TableWriter{text, world.comments, ""}.value("seed", value);
}

/// Returns a TOML array with a line for each record.
std::string formatArray(const RecordType& type, RecordSpan records) {
    std::string text = "[";
    for (std::size_t i = 0; i < records.size(); ++i)
        text.append("\n  ").append(formatInlineTable(type, records[i])) += ',';
    return text + (records.empty() ? "]" : "\n]");
}

/// The picture comes last in the file, so that all else can be read without scrolling past it.
void writePicture(std::string& text, const WorldFile& world) {
    constexpr std::size_t kLine = 116;
    const std::optional<PlacedPicture>& placed = drawingOf(world.settings).picture;
    if (!placed) return;
    const TableWriter table{text, world.comments, kPictureKey};
    table.heading(fmt::format("[{}]", kPictureKey));
    for (const auto& [name, value, isText] : describePicture(*placed))
        table.value(name, isText                                 ? '"' + value + '"'
                          : value.find(',') == std::string::npos ? value
                                                                 : '[' + value + ']');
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
    for (const RecordList& list : recordLists()) {
        if (list.group() == group.name) table.value(list.name(), formatArray(list.type, list.in(world.settings)));
    }
}

/// Writes a list that belongs to no group, with a table for each record.
void writeTables(std::string& text, const WorldFile& world, const RecordList& list) {
    const RecordSpan records = list.in(world.settings);
    const std::vector<std::string> keys = commentKeysOf(list, records);
    for (std::size_t i = 0; i < records.size(); ++i)
        TableWriter{text, world.comments, keys[i]}.record(fmt::format("[[{}]]", list.key), list.type, records[i]);
}

void writeSettings(std::string& text, const WorldFile& world) {
    TableWriter{text, world.comments, ""}.value("format", std::to_string(kWorldFormat));
    writeSeed(text, world);
    for (const ParameterGroup& group : parameterGroups()) writeGroup(text, world, group);
    for (const RecordList& list : recordLists()) {
        if (list.group().empty()) writeTables(text, world, list);
    }
}

void writePlaces(std::string& text, const WorldFile& world) {
    if (world.camera) TableWriter{text, world.comments, "camera"}.record("[camera]", cameraType(), &*world.camera);
    const RecordList bookmarks = bookmarkList();
    for (const Bookmark& bookmark : world.bookmarks)
        TableWriter{text, bookmark.comments, bookmarks.key}.record("[[bookmarks]]", bookmarks.type, &bookmark);
}

}  // namespace

std::string formatWorldFile(const WorldFile& world) {
    const LineComments whole = world.comments.contains("") ? world.comments.at("") : LineComments();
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
