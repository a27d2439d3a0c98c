#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <set>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/migration.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/seed_rule.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

/// A value as the text that would follow `--set KEY=`.
std::string textOf(const toml::node& node) {
    if (const auto* text = node.as_string()) return text->get();
    if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
    if (const auto* real = node.as_floating_point()) return fmt::format("{}", real->get());
    if (const auto* array = node.as_array()) {
        std::vector<std::string> items;
        for (const toml::node& item : *array) items.push_back(textOf(item));
        return fmt::format("[{}]", fmt::join(items, ", "));
    }
    throw InputError("this must be a number, a name in quotation marks, or a list");
}

/// "1,2,3" may also be written [1, 2, 3].
std::string listOf(const toml::node& node) {
    const std::string text = textOf(node);
    return node.is_array() ? text.substr(1, text.size() - 2) : text;
}

/// [[1, 2], [3, 4]] as "1, 2,3, 4".
std::string numbersOfPoints(const toml::node& node) {
    const auto isPoint = [](const toml::node& point) { return point.is_array() && point.as_array()->size() == 2; };
    const toml::array* points = node.as_array();
    if (points == nullptr || points->empty() || !std::all_of(points->begin(), points->end(), isPoint))
        throw InputError("a stroke's points must be a list of one or more [X, Z]");
    checkStrokeCounts(0, points->size());
    std::string numbers;
    for (const toml::node& point : *points) numbers.append(numbers.empty() ? "" : ",").append(listOf(point));
    return numbers;
}

class WorldReader {
public:
    WorldReader(std::string_view name, const WorldSettings& start) : name_(name), world_{start} {}

    WorldFile read(const TomlSource& source) {
        const toml::table root = toml::parse(source.text);
        const Entries entries = entriesOf(root);
        // The format comes first, since a newer file may well have keys that this version does not know.
        for (const auto& [key, node] : entries) {
            if (key == "format") onLineOf(*node, [&, value = node] { format_ = readFormat(*value); });
        }
        for (const auto& [key, node] : entries) {
            if (key != "format" && key != "camera" && key != "bookmarks") readSetting(key, *node);
        }
        checkFormulasTogether();
        finishPicture();
        if (isOld()) migrateCountry(world_.settings);
        for (const auto& [key, node] : entries) {
            if (key == "camera") readCamera(*node);
            if (key == "bookmarks") readBookmarks(*node);
        }
        keepComments(entries, source.lines);
        return std::move(world_);
    }

private:
    using Entries = std::vector<std::pair<std::string, const toml::node*>>;

    [[noreturn]] void refuse(const toml::node& node, std::string_view cause) const {
        throw InputError(fmt::format("{}:{}: {}", name_, node.source().begin.line, cause));
    }

    template <class Action>
    void onLineOf(const toml::node& node, Action action) const {
        try {
            action();
        } catch (const InputError& error) {
            refuse(node, error.what());
        }
    }

    /// With keys in lower case, in the order of the file.
    [[nodiscard]] Entries entriesOf(const toml::node& node) const {
        if (!node.is_table()) refuse(node, "this must be a table, such as [camera] or [[bookmarks]]");
        Entries entries;
        std::set<std::string> keys;
        for (const auto& [key, value] : *node.as_table()) {
            entries.emplace_back(lowerCase(trim(key.str())), &value);
            if (!keys.insert(entries.back().first).second)
                refuse(value, fmt::format("'{}' is given twice; remove one", printable(key.str())));
        }
        std::stable_sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
            return a.second->source().begin < b.second->source().begin;
        });
        return entries;
    }

    [[nodiscard]] bool isOld() const { return format_ <= kLastOldFormat; }

    static int readFormat(const toml::node& node) {
        const std::int64_t format = parseInteger("format", textOf(node), 1, INT32_MAX);
        if (format > kWorldFormat) {
            throw InputError(
                fmt::format("the file is format {}, and this Yonder reads up to format {}; upgrade Yonder to open it",
                            format, kWorldFormat));
        }
        return static_cast<int>(format);
    }

    void readTable(const std::string& key, const toml::node& node) {
        std::vector<std::string_view> tables{"camera", "bookmarks", kPictureKey};
        for (const ParameterGroup& group : parameterGroups()) tables.push_back(group.name);
        if (std::find(tables.begin(), tables.end(), key) == tables.end())
            refuse(node, fmt::format("there is no table '{}'{}", printable(key), suggestion(key, tables)));
        for (const auto& [name, value] : entriesOf(node)) readSetting(fmt::format("{}.{}", key, name), *value);
    }

    void readSetting(const std::string& key, const toml::node& node) {
        if (node.is_table() && (key.find('.') == std::string::npos || key == kPictureKey)) return readTable(key, node);
        if (!given_.insert(key).second) refuse(node, fmt::format("'{}' is given twice; remove one", printable(key)));
        if (key.ends_with(".seed") || key.ends_with(".format"))
            refuse(node, "seed and format belong at the top, before any table");
        if (key == kStrokesKey) return readStrokes(node);
        onLineOf(node, [&] {
            if (key.starts_with(kPictureKey)) return readPictureKey(key, node);
            key == "seed" ? readSeed(node) : readParameter(findParameter(key), node);
        });
    }

    void readSeed(const toml::node& node) {
        if (!node.is_value()) throw InputError("seed must be a whole number, or a word");
        world_.setSeed(isOld() ? migratedSeed(textOf(node)) : textOf(node));
    }

    void readParameter(const Parameter& parameter, const toml::node& node) {
        const auto* answer = node.as_boolean();
        std::string text = answer ? fmt::format("{}", answer->get()) : textOf(node);
        if (parameter.isFormula() && isOld() && !text.empty()) text = migratedFormula(parameter.group(), text);
        assignParameter(world_.settings, parameter, text);
        if (parameter.isFormula()) formulas_.emplace_back(parameter.group(), &node);
    }

    /// They may name each other, so this waits until all have been read.
    void checkFormulasTogether() const {
        for (const auto& entry : formulas_)
            onLineOf(*entry.second, [&] { static_cast<void>(compileFormula(world_.settings, entry.first)); });
        if (!formulas_.empty()) onLineOf(*formulas_.back().second, [&] { checkFormulas(world_.settings); });
    }

    [[nodiscard]] Stroke readStroke(const toml::node& node) const {
        constexpr std::array<std::string_view, 3> kKeys{"brush", "size", "points"};
        constexpr std::string_view kExample = R"({ brush = "hills", size = 800, points = [[0, 0]] })";
        if (!node.is_table() || node.as_table()->size() < kKeys.size())
            refuse(node, fmt::format("a stroke needs a brush, a size and points, such as {}", kExample));
        std::array<std::string, kKeys.size()> texts;
        Stroke stroke;
        const Entries entries = entriesOf(node);
        onLineOf(node, [&] {
            for (const auto& [key, value] : entries) {
                const std::size_t index = parseChoice("a stroke's key", key, kKeys);
                texts[index] = kKeys[index] == "points" ? numbersOfPoints(*value) : textOf(*value);
            }
            stroke = parseStroke(texts[0], texts[1], split(texts[2], ','));
        });
        return stroke;
    }

    void readStrokes(const toml::node& node) {
        Drawing drawing{};
        if (const toml::array* strokes = node.as_array()) {
            onLineOf(node, [&] { checkStrokeCounts(strokes->size(), 0); });
            for (const toml::node& stroke : *strokes) drawing.strokes.push_back(readStroke(stroke));
        }
        onLineOf(node, [&] {
            if (!node.is_array()) drawing.strokes = parseStrokes(textOf(node));
            setDrawing(world_.settings, std::move(drawing));
        });
    }

    void readPictureKey(const std::string& key, const toml::node& node) {
        if (key.rfind('.') != kPictureKey.size())
            throw InputError("a picture is a table that `yonder sketch` writes; a world names no other file");
        if (!pictureStart_) pictureStart_ = &node;
        picture_.read(key.substr(kPictureKey.size() + 1), listOf(node));
    }

    void finishPicture() {
        if (!pictureStart_) return;
        onLineOf(*pictureStart_, [&] {
            setDrawing(world_.settings, {picture_.finish(), drawingOf(world_.settings).strokes});
        });
    }

    /// Reads `at` and `look`, and hands the table's one other key to `readExtra`.
    template <class ReadExtra>
    Pose readPose(const toml::node& table, std::string_view extraKey, ReadExtra readExtra) {
        if (!land_) land_.emplace(world_.settings);
        Pose pose;
        bool placed = false;
        for (const auto& entry : entriesOf(table)) {
            onLineOf(*entry.second, [&] {
                const std::array<std::string_view, 3> keys{"at", "look", extraKey};
                const std::size_t key = parseChoice("the key", entry.first, keys);
                placed = placed || key == 0;
                if (key == 0) parsePlace(listOf(*entry.second), *land_, pose);
                if (key == 1) parseLook(listOf(*entry.second), pose);
                if (key == 2) readExtra(textOf(*entry.second));
            });
        }
        if (!placed) refuse(table, "this table has no place; add at = \"X,Y,Z\"");
        return pose;
    }

    void readCamera(const toml::node& node) {
        SavedCamera camera;
        camera.pose = readPose(node, "time",
                               [&](const std::string& text) { camera.hour = parseNumber("camera.time", text, 0, 24); });
        world_.camera = camera;
    }

    void readBookmarks(const toml::node& node) {
        if (!node.is_array()) refuse(node, "each bookmark must start with [[bookmarks]]");
        if (node.as_array()->size() > kMaxBookmarks)
            refuse(node, fmt::format("there are too many bookmarks; the limit is {}", kMaxBookmarks));
        for (const toml::node& entry : *node.as_array()) {
            Bookmark bookmark;
            bookmark.pose = readPose(entry, "name", [&](const std::string& text) {
                if (text.size() > kMaxBookmarkName)
                    throw InputError(fmt::format("the name is too long; the limit is {} bytes", kMaxBookmarkName));
                bookmark.name = text;
            });
            world_.bookmarks.push_back(std::move(bookmark));
        }
    }

    /// A table comes after its keys, which win a line that they share with it.
    void addAnchors(const std::string& key, const toml::node& node, Comments& comments,
                    std::vector<Anchor>& anchors) const {
        if (node.is_table()) {
            for (const auto& [name, value] : entriesOf(node))
                addAnchors(fmt::format("{}.{}", key, name), *value, comments, anchors);
        }
        const toml::source_region& place = node.source();
        const std::size_t first = std::max<std::size_t>(place.begin.line, 1) - 1;
        anchors.push_back(
            {first, node.is_table() ? first : std::max<std::size_t>(place.end.line, 1) - 1, &comments, key});
    }

    /// A saved seed has its word beside it, ahead of any comment of the user's.
    void takeSeedWord(std::string& comment) {
        for (std::size_t end = 0; end < comment.size();) {
            end = std::min(comment.find("  #", end + 1), comment.size());
            const std::string_view word = trim(std::string_view(comment).substr(1, end - 1));
            if (!world_.isWordForSeed(word)) continue;
            world_.typedSeed = word;
            comment.erase(0, end + 2);
            return;
        }
    }

    void keepComments(const Entries& entries, const std::vector<SourceLine>& lines) {
        std::vector<Anchor> anchors;
        for (const auto& [key, node] : entries) {
            if (key != "bookmarks") addAnchors(key, *node, world_.comments, anchors);
            for (std::size_t i = 0; key == "bookmarks" && i < world_.bookmarks.size(); ++i)
                addAnchors(key, *node->as_array()->get(i), world_.bookmarks[i].comments, anchors);
        }
        attachComments(lines, anchors, world_.comments[""]);
        // The help above each table is ours, and is written afresh.
        for (const ParameterGroup& group : parameterGroups())
            std::erase(world_.comments[std::string(group.name)].above, fmt::format("# {}", group.help));
        takeSeedWord(world_.comments["seed"].beside);
        std::erase_if(world_.comments, [](const auto& entry) { return entry.second == Remarks(); });
    }

    std::string_view name_;
    WorldFile world_;
    int format_ = kWorldFormat;  ///< Whoever leaves it out has written the file by hand, for this Yonder.
    std::set<std::string> given_;
    Entries formulas_;  ///< By group.
    std::optional<Landscape> land_;
    PictureReader picture_;
    const toml::node* pictureStart_ = nullptr;  ///< Its first key.
};

}  // namespace

void WorldFile::setSeed(std::string_view text) {
    settings.seed = parseSeed(text);
    const std::string clean = cleanSeedText(text);
    typedSeed = isWordForSeed(clean) ? clean : "";
}

bool WorldFile::isWordForSeed(std::string_view text) const {
    constexpr std::size_t kLongest = 200;
    return !text.empty() && text.size() <= kLongest && hashOfText(text) == settings.seed && isUtf8(text) &&
           cleanSeedText(text) == text && !isSeedNumber(text);
}

WorldFile parseWorldFile(std::string_view bytes, std::string_view name, const WorldSettings& start) {
    try {
        return WorldReader(name, start).read(prepareToml(bytes, name));
    } catch (const toml::parse_error& error) {
        throw InputError(
            fmt::format("{}:{}: this is not valid TOML: {}", name, error.source().begin.line, error.description()));
    }
}

}  // namespace yonder
