#include <fmt/format.h>

#include <set>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/migration.hpp"
#include "yonder/io/pose_records.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/io/toml_reader.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/seed_rule.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

class WorldReader : TomlReader {
public:
    WorldReader(std::string_view name, const WorldSettings& start) : TomlReader(name), world_{start} {}

    WorldFile read(const TomlSource& source) {
        const toml::table root = parse(source.text);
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

        const LandSource land = [this]() -> const Landscape& {
            return land_ ? *land_ : land_.emplace(world_.settings);
        };
        for (const auto& [key, node] : entries) {
            if (key == "camera") readRecord(*node, cameraType(land), &world_.camera.emplace());
            if (key == "bookmarks") world_.bookmarks = takeRecords<Bookmark>(*readRecords(*node, bookmarkList(land)));
        }
        keepComments(entries, source.lines);
        return std::move(world_);
    }

private:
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
        const RecordList* list = findRecordList(key);
        if (list == nullptr && node.is_table() && (key.find('.') == std::string::npos || key == kPictureKey))
            return readTable(key, node);
        if (!given_.insert(key).second) refuse(node, fmt::format("'{}' is given twice; remove one", printable(key)));
        if (key.ends_with(".seed") || key.ends_with(".format"))
            refuse(node, "seed and format belong at the top, before any table");
        if (list != nullptr) return readList(*list, node);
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
        std::string text = textOf(node, TomlForm::Boolean);
        if (parameter.isFormula() && isOld() && !text.empty()) text = migratedFormula(parameter.group(), text);
        assignParameter(world_.settings, parameter, text);
        if (parameter.isFormula()) formulas_.emplace_back(parameter.group(), &node);
    }

    /// Formulas may name each other, so they are checked together once all have been read.
    void checkFormulasTogether() const {
        for (const auto& entry : formulas_)
            onLineOf(*entry.second, [&] { static_cast<void>(compileFormula(world_.settings, entry.first)); });
        if (!formulas_.empty()) onLineOf(*formulas_.back().second, [&] { checkFormulas(world_.settings); });
    }

    /// A list is an array of tables, or else one value in the form that a link has.
    void readList(const RecordList& list, const toml::node& node) {
        const bool isOneValue = list.parseShortForm ? !node.is_array() : node.is_string();
        std::unique_ptr<Records> records = isOneValue ? nullptr : readRecords(node, list);
        onLineOf(node,
                 [&] { list.store(world_.settings, isOneValue ? parseList(list, textOf(node)) : std::move(records)); });
    }

    void readPictureKey(const std::string& key, const toml::node& node) {
        if (key.rfind('.') != kPictureKey.size())
            throw InputError("a picture is a table that `yonder sketch` writes; a world names no other file");
        if (!pictureStart_) pictureStart_ = &node;
        picture_.read(key.substr(kPictureKey.size() + 1),
                      textOf(node, node.is_boolean() ? TomlForm::Boolean : TomlForm::Tuple));
    }

    void finishPicture() {
        if (!pictureStart_) return;
        onLineOf(*pictureStart_, [&] {
            setDrawing(world_.settings, {picture_.finish(), drawingOf(world_.settings).strokes});
        });
    }

    /// Adds an anchor for a value, or for a table and all its keys. The keys come first, so that they get the comment
    /// of a line that they share with their table.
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

    /// A seed that was a word is saved with that word beside it, ahead of any comment of the user's. This moves it from
    /// `comment` to `typedSeed`.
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
            const RecordList* list = findRecordList(key);
            const toml::array* tables = node->as_array();
            if (key == "bookmarks") {
                for (std::size_t i = 0; i < tables->size(); ++i)
                    addAnchors(key, (*tables)[i], world_.bookmarks[i].comments, anchors);
            } else if (list != nullptr && list->group().empty() && tables != nullptr) {
                const std::vector<std::string> keys = commentKeysOf(*list, list->in(world_.settings));
                for (std::size_t i = 0; i < keys.size(); ++i)
                    addAnchors(keys[i], (*tables)[i], world_.comments, anchors);
            } else {
                addAnchors(key, *node, world_.comments, anchors);
            }
        }
        attachComments(lines, anchors, world_.comments[""]);
        // The help above each table is not the user's comment: the writer adds it each time.
        for (const ParameterGroup& group : parameterGroups())
            std::erase(world_.comments[std::string(group.name)].above, fmt::format("# {}", group.help));
        takeSeedWord(world_.comments["seed"].beside);
        std::erase_if(world_.comments, [](const auto& entry) { return entry.second == LineComments(); });
    }

    WorldFile world_;
    int format_ = kWorldFormat;  ///< A file with no format was written by hand, and is taken to be of the newest.
    std::set<std::string> given_;
    Entries formulas_;  ///< Each formula that was read, with the name of its group.
    std::optional<Landscape> land_;
    PictureReader picture_;
    const toml::node* pictureStart_ = nullptr;  ///< The first key of the picture, whose line its errors name.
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
    return WorldReader(name, start).read(prepareToml(bytes, name));
}

}  // namespace yonder
