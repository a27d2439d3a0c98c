#include "yonder/io/list_text.hpp"

#include <fmt/format.h>

#include <map>

#include "yonder/io/toml_reader.hpp"
#include "yonder/io/toml_source.hpp"

namespace yonder {

std::vector<TomlEntry> formatFields(const RecordType& type, const void* record) {
    const RecordField* const name = type.nameField();
    std::vector<TomlEntry> entries;
    entries.reserve(type.fields.size());
    for (const RecordField& field : type.fields) {
        entries.insert(&field == name ? entries.begin() : entries.end(),
                       {field.name, formatToml(field.tomlForm, field.format(record))});
    }
    return entries;
}

std::string formatInlineTable(const RecordType& type, const void* record) {
    std::string text;
    for (const auto& [key, value] : formatFields(type, record))
        text.append(text.empty() ? "{ " : ", ").append(key).append(" = ").append(value);
    return text + " }";
}

std::string formatList(const RecordList& list, RecordSpan records) {
    if (list.formatShortForm) return list.formatShortForm(records);
    std::string text = "[";
    for (std::size_t i = 0; i < records.size(); ++i)
        text += (i == 0 ? "" : ", ") + formatInlineTable(list.type, records[i]);
    return text + "]";
}

std::unique_ptr<Records> parseList(const RecordList& list, std::string_view text) {
    if (list.parseShortForm) return list.parseShortForm(text);
    if (trim(text).empty()) return list.makeRecords();
    const TomlReader reader(list.key);
    const toml::table root = reader.parse(prepareToml(fmt::format("list = {}", text), list.key).text);
    if (root.size() != 1 || !root["list"].is_array()) {
        throw InputError(fmt::format("{} is '{}'; it must be a list of tables, such as [{{ {} = ... }}]", list.key,
                                     printable(text), list.type.fields.front().name));
    }
    return reader.readRecords(*root.get("list"), list);
}

void setParameterOrList(WorldSettings& settings, std::string_view key, std::string_view value) {
    const RecordList* list = findRecordList(lowerCase(trim(key)));
    if (list == nullptr) return setParameter(settings, key, value);
    list->store(settings, parseList(*list, value));
}

std::vector<std::string> commentKeysOf(const RecordList& list, RecordSpan records) {
    const RecordField* const nameField = list.type.nameField();
    std::map<std::string, int> namesakes;
    std::vector<std::string> keys;
    for (std::size_t i = 0; i < records.size(); ++i) {
        const std::string name = nameField != nullptr ? nameField->format(records[i]) : "";
        keys.push_back(fmt::format("{}[{} {}]", list.key, quoteToml(name), namesakes[name]++));
    }
    return keys;
}

}  // namespace yonder
