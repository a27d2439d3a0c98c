#include "cli/world_saving.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/terminal.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {
namespace {

/// Names something made by hand that `old` has and `next` lacks, or returns an empty string. Plain parameters, and what
/// came with a preset, do not count, so a script can overwrite its own earlier output.
std::string_view describeLostWork(const WorldFile& old, const WorldFile& next) {
    const Drawing &before = drawingOf(old.settings), &after = drawingOf(next.settings);
    for (const auto& [key, value] : nearestPreset(old.settings).changes) {
        const bool keepsStrokes =
            std::mismatch(before.strokes.begin(), before.strokes.end(), after.strokes.begin(), after.strokes.end())
                .first == before.strokes.end();
        if (key == kStrokesKey && !keepsStrokes) return "strokes";
        if (const RecordList* list = findRecordList(key); list != nullptr && key != kStrokesKey) {
            const RecordSpan records = list->in(old.settings);
            if (!records.empty() && list->digestOf(records) != list->digestOf(list->in(next.settings)))
                return list->name();
        }
        if (key.ends_with(".formula") && !value.empty() && value != formatParameter(next.settings, findParameter(key)))
            return "formulas";
    }
    if (before.picture && !after.picture) return "a picture";
    if (!old.bookmarks.empty() && old.bookmarks != next.bookmarks) return "bookmarks";
    if (!old.comments.empty() && old.comments != next.comments) return "comments";
    return old.camera && !next.camera ? "a view and settings" : "";
}

std::string_view describeLostWorkIn(const std::filesystem::path& path, const WorldFile& next) {
    std::error_code missing;
    if (path == "-" || !std::filesystem::is_regular_file(path, missing) || std::filesystem::is_empty(path, missing))
        return "";
    try {
        return describeLostWork(loadWorldFile(std::filesystem::absolute(path)), next);
    } catch (const InputError&) {
        return lowerCase(textOfPath(path.extension())) == ".toml" ? "text with a mistake" : "";
    }
}

std::filesystem::path unusedBackupName(const std::filesystem::path& path) {
    for (int number = 1;; ++number) {
        std::filesystem::path name = std::filesystem::path(path) +=
            number == 1 ? ".bak" : fmt::format(".{}.bak", number);
        if (!std::filesystem::exists(name)) return name;
    }
}

}  // namespace

void saveWorldWithBackup(const std::filesystem::path& path, const WorldFile& world) {
    runWithProgress("saving", [&](Progress&) {
        OutputFile file(path);
        file.write(formatWorldFile(world));
        file.flush();
        if (const std::string_view lost = describeLostWorkIn(path, world); !lost.empty()) {
            const std::filesystem::path backup = unusedBackupName(path);
            std::filesystem::copy_file(path, backup);
            warn(fmt::format("{} had {} that this world lacks, so the old file is kept as {}", textOfPath(path), lost,
                             textOfPath(backup)));
        }
        file.commit();
    });
}

}  // namespace yonder
