#include "yonder/io/toml_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "yonder/base/text.hpp"

namespace yonder {
namespace {

/// Returns [1, 2, 3] as "1, 2, 3", and any other value as it is.
std::string textOfTuple(const toml::node& node) {
    const std::string text = textOf(node);
    return node.is_array() ? text.substr(1, text.size() - 2) : text;
}

/// Returns [[1, 2], [3, 4]] as "1, 2,3, 4".
std::string textOfPairs(const toml::node& node, std::string_view label) {
    const auto isPair = [](const toml::node& item) { return item.is_array() && item.as_array()->size() == 2; };
    const toml::array* pairs = node.as_array();
    if (pairs == nullptr || pairs->empty() || !std::all_of(pairs->begin(), pairs->end(), isPair))
        throw InputError(fmt::format("{} must be {}", label, PointsType::describe()));
    std::string numbers;
    for (const toml::node& pair : *pairs) numbers.append(numbers.empty() ? "" : ",").append(textOfTuple(pair));
    return numbers;
}

}  // namespace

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

std::string textOf(const toml::node& node, TomlForm form, std::string_view label) {
    if (form == TomlForm::Boolean && node.is_boolean()) return FlagType::format(node.as_boolean()->get());
    if (form == TomlForm::Tuple) return textOfTuple(node);
    if (form == TomlForm::Pairs) return textOfPairs(node, label);
    return textOf(node);
}

toml::table TomlReader::parse(std::string_view text) const {
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(fmt::format("{}:{}: this is not valid TOML: {}", fileName_, error.source().begin.line,
                                     error.description()));
    }
}

void TomlReader::refuse(const toml::node& node, std::string_view cause) const {
    throw InputError(fmt::format("{}:{}: {}", fileName_, node.source().begin.line, cause));
}

TomlReader::Entries TomlReader::entriesOf(const toml::node& node) const {
    if (!node.is_table()) refuse(node, "this must be a table, such as [camera] or [[bookmarks]]");
    Entries entries;
    std::set<std::string> keys;
    for (const auto& [key, value] : *node.as_table()) {
        entries.emplace_back(lowerCase(trim(key.str())), &value);
        if (!keys.insert(entries.back().first).second)
            refuse(value, fmt::format("'{}' is given twice; remove one", printable(key.str())));
    }
    std::stable_sort(entries.begin(), entries.end(),
                     [](const auto& a, const auto& b) { return a.second->source().begin < b.second->source().begin; });
    return entries;
}

void TomlReader::readRecord(const toml::node& table, const RecordType& type, void* record, bool isInline) const {
    auto missing = static_cast<std::size_t>(std::count_if(
        type.fields.begin(), type.fields.end(), [](const RecordField& field) { return field.options.isRequired; }));
    if (isInline && (!table.is_table() || table.as_table()->size() < missing)) refuse(table, type.messages.incomplete);
    for (const auto& entry : entriesOf(table)) {
        onLineOf(isInline ? table : *entry.second, [&] {
            const RecordField& field = type.fields[type.indexOf(entry.first)];
            field.assign(record, textOf(*entry.second, field.tomlForm, field.options.label));
            if (field.options.isRequired) --missing;
        });
    }
    if (missing > 0) refuse(table, type.messages.incomplete);
    if (type.check) onLineOf(table, [&] { type.check(record); });
}

std::unique_ptr<Records> TomlReader::readRecords(const toml::node& node, const RecordList& list) const {
    const toml::array* tables = node.as_array();
    if (tables == nullptr) refuse(node, fmt::format("each {} must start with [[{}]]", list.type.noun, list.key));
    onLineOf(node, [&] { list.checkCount(tables->size()); });
    const bool isInline = !list.group().empty();
    std::unique_ptr<Records> records = list.makeRecords();
    for (const toml::node& table : *tables) readRecord(table, list.type, records->add(), isInline);
    return records;
}

}  // namespace yonder
