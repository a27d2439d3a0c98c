#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "cli/world_saving.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {
namespace {

/// Positions are written as strings, as in all our JSON, since its numbers cannot hold every 64-bit integer.
void describeDrawing(const Drawing& drawing, Json& sketch) {
    const auto pair = [](ColumnPos place) { return fmt::format("{},{}", place.x, place.z); };
    Json& strokes = sketch["strokes"] = Json::array();
    for (const Stroke& stroke : drawing.strokes) {
        Json& points = strokes.emplace_back(Json{{"brush", nameOf(stroke.brush)}, {"size", stroke.size}})["points"];
        for (const ColumnPos point : stroke.points) points.push_back(pair(point));
    }
    if (!drawing.picture) return;
    Json& picture = sketch["picture"];
    for (const auto& [name, value, isText] : describePicture(*drawing.picture))
        picture[std::string(name)] =
            isText ? Json(value) : Json::parse(value.find(',') == std::string::npos ? value : '[' + value + ']');
    picture["min"] = pair(drawing.picture->min);
    picture["data"] = drawing.picture->picture->packed();
}

Json describeRecords(const RecordList& list, const WorldSettings& settings) {
    Json all = Json::array();
    const RecordSpan records = list.in(settings);
    for (std::size_t i = 0; i < records.size(); ++i) {
        Json& record = all.emplace_back();
        for (const RecordField& field : list.type.fields) {
            const std::string text = field.format(records[i]);
            const bool isJson = field.tomlForm == TomlForm::Bare || field.tomlForm == TomlForm::Boolean;
            record[std::string(field.name)] = isJson ? Json::parse(text) : Json(text);
        }
    }
    return all;
}

/// The world as JSON, with the same keys as a world file.
Json describeWorld(WorldFile world) {
    Json object{{"format", kWorldFormat}, {"seed", std::to_string(world.settings.seed)}};
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            const std::string text = formatParameter(world.settings, parameter);
            const bool isName = parameter.isFormula() || !choicesOf(parameter.field(world.settings)).empty();
            object[std::string(group.name)][std::string(parameter.name())] = isName ? Json(text) : Json::parse(text);
        }
    }
    for (const RecordList& list : recordLists()) {
        Json& table = list.group().empty() ? object : object[std::string(list.group())];
        if (list.key != kStrokesKey) table[std::string(list.name())] = describeRecords(list, world.settings);
    }
    describeDrawing(drawingOf(world.settings), object["sketch"]);
    const auto describePose = [](const Pose& pose) {
        return Json{{"at", formatPlace(pose)}, {"look", formatLook(pose)}};
    };
    if (world.camera) (object["camera"] = describePose(world.camera->pose))["time"] = world.camera->hour;
    Json& bookmarks = object["bookmarks"] = Json::array();
    for (const Bookmark& bookmark : world.bookmarks)
        bookmarks.emplace_back(describePose(bookmark.pose))["name"] = bookmark.name;
    return object;
}

}  // namespace

ExitCode worldCommand(const Options& options) {
    const WorldFile world = worldOf(options);
    if (options.has("output") || !options.has("json")) saveWorldWithBackup(outputOf(options, ".toml"), world);
    if (options.has("json")) printJson(describeWorld(world));
    warnOfUnbuilt(Landscape(world.settings));
    return ExitCode::Done;
}

}  // namespace yonder
