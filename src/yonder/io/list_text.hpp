#pragma once

#include "yonder/terrain/parameters/record_list.hpp"

// Lists of records as text, for world files, links and --set.
namespace yonder {

/// A key of a record and its value, in TOML.
struct TomlEntry {
    std::string_view key;
    std::string value;
};
/// Returns every field of a record, in the order in which a file has them.
std::vector<TomlEntry> formatFields(const RecordType& type, const void* record);
/// Returns a record as an inline table, such as `{ brush = "sea", size = 50 }`.
std::string formatInlineTable(const RecordType& type, const void* record);

/// Returns a whole list as one value: its short form if it has one, or else a TOML array of inline tables.
std::string formatList(const RecordList& list, RecordSpan records);
/// Reads what `formatList` writes. An empty text is an empty list. Throws InputError.
std::unique_ptr<Records> parseList(const RecordList& list, std::string_view text);

/// Like `setParameter`, but the key may also be that of a list, which is then replaced by `parseList` of the value.
void setParameterOrList(WorldSettings& settings, std::string_view key, std::string_view value);

/// Returns, for each record of a list in the settings, the key that its comments have in `WorldFile::comments`. The
/// key is made from the record's name, so the comments stay with the record when others are added, moved or removed.
std::vector<std::string> commentKeysOf(const RecordList& list, RecordSpan records);

}  // namespace yonder
