#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/parameters/records.hpp"

// The part of the parameter table that describes lists of records, such as the strokes of a drawing. World files,
// links, --set, validation, merging, undo, the hashes of the stages and the reference page all follow from it.
//
// To add a list, write a struct that has `operator==`, whose member initialisers are the defaults, and add its rows to
// `recordLists`. Generation then reads it with `recordsOf<Shrub>(settings, "shrubs")`.
//
//     RecordList({.key = "shrubs", .help = "Low plants.", .limit = 100},
//                RecordTypeOf<Shrub>("shrub", {{"height", &Shrub::height, NumberType{1, 9}, "In blocks."}}))
namespace yonder {

struct FieldOptions {
    bool isRequired = false;  ///< Whether a file must give the field. If not, it may leave it at its default.
    std::string label{};      ///< How messages refer to the field, if not as "a shrub's height".
};

/// One field of a record. Its functions take a pointer to the record.
struct RecordField {
    std::string_view name, help;
    FieldOptions options;
    std::string range;  ///< The allowed values, in words.
    TomlForm tomlForm;
    std::function<void(void*, std::string_view label, std::string_view text)> parse;
    std::function<std::string(const void*)> format;
    std::function<std::size_t(const void*)> heapBytes;

    /// Throws InputError, and changes nothing, if the text is not a value that the field allows.
    void assign(void* record, std::string_view text) const { parse(record, options.label, text); }
};

/// A row of the table: a member of `Record`, and its type from field_types.hpp.
template <class Record>
struct FieldOf : RecordField {
    template <class Value, class Type>
    FieldOf(std::string_view key, Value Record::*member, const Type& type, std::string_view meaning,
            FieldOptions chosen = {})
        : RecordField{key, meaning, std::move(chosen), type.describe(), Type::kToml, {}, {}, {}} {
        parse = [=](void* record, std::string_view label, std::string_view text) {
            type.parse(label, text, static_cast<Record*>(record)->*member);
        };
        format = [=](const void* record) { return type.format(static_cast<const Record*>(record)->*member); };
        heapBytes = [=](const void* record) { return heapBytesOf(static_cast<const Record*>(record)->*member); };
    }

private:
    template <class Value>
    static std::size_t heapBytesOf([[maybe_unused]] const Value& value) {
        constexpr std::size_t kPerAllocation = 32;
        if constexpr (requires { value.data(); }) {
            return kPerAllocation + value.size() * sizeof(*value.data());
        } else {
            return 0;
        }
    }
};

/// Messages that a type of record words in its own way. An empty one is made from the record's noun.
struct RecordMessages {
    std::string key{};         ///< How to refer to a key that the record does not have, if not as "a shrub's key".
    std::string incomplete{};  ///< The message for a record that lacks a required field.
};

/// The fields of one struct.
struct RecordType {
    std::string_view noun;  ///< What one record is called, such as "stroke".
    std::vector<RecordField> fields;
    RecordMessages messages;
    /// Throws InputError if a record breaks a rule that involves more than the range of one field. It may be empty.
    std::function<void(const void*)> check{};

    /// Returns the index of the field with that name. Throws InputError if there is none.
    [[nodiscard]] std::size_t indexOf(std::string_view key) const { return parseChoice(messages.key, key, names_); }
    /// The field called "name", or null. It is written first, and it ties a file's comments to the record.
    [[nodiscard]] const RecordField* nameField() const;

protected:
    RecordType(std::string_view called, std::vector<RecordField> rows, RecordMessages worded);

private:
    std::vector<std::string_view> names_;
};

template <class Record>
struct RecordTypeOf : RecordType {
    RecordTypeOf(std::string_view called, std::initializer_list<FieldOf<Record>> rows, RecordMessages worded = {},
                 void (*rule)(const Record&) = nullptr)
        : RecordType(called, {rows.begin(), rows.end()}, std::move(worded)) {
        if (rule != nullptr) check = [rule](const void* record) { rule(*static_cast<const Record*>(record)); };
    }
};

struct ListInfo {
    /// A list with a key such as "shrubs" is saved as a `[[shrubs]]` table for each record. One with a key such as
    /// "sketch.strokes" is saved as an array in that group's table, with a line for each record.
    std::string_view key;
    std::string_view help;
    std::size_t limit = 0;  ///< The most records that it may have.
    /// What must be made again when the list changes. It is empty for a list whose records generation tracks by place.
    std::optional<Effect> effect = Effect{};
    std::string tooMany{};  ///< The message for more records than `limit`, if not the usual one.
};

/// What a list may do in its own way. The functions of each pair are given together, or not at all.
template <class Record>
struct ListOverrides {
    /// These keep the records somewhere other than `WorldSettings::lists`.
    std::span<const Record> (*get)(const WorldSettings&) = nullptr;
    void (*set)(WorldSettings&, std::vector<Record>) = nullptr;
    /// These give links and --set a shorter form than a TOML array.
    std::vector<Record> (*parse)(std::string_view) = nullptr;
    std::string (*format)(std::span<const Record>) = nullptr;
};

/// One list of a world.
class RecordList : public ListInfo {
public:
    template <class Record>
    RecordList(ListInfo info, RecordTypeOf<Record> recordType, ListOverrides<Record> own = {})
        : ListInfo(std::move(info)),
          type(std::move(recordType)),
          makeRecords([]() -> std::unique_ptr<Records> { return std::make_unique<RecordsOf<Record>>(); }) {
        if (own.get != nullptr) {
            get_ = [own](const WorldSettings& settings) { return RecordSpan(own.get(settings)); };
            set_ = [own](WorldSettings& settings, Records& records) {
                own.set(settings, takeRecords<Record>(records));
            };
        }
        if (own.parse != nullptr) {
            parseShortForm = [own](std::string_view text) {
                return std::make_unique<RecordsOf<Record>>(own.parse(text));
            };
            formatShortForm = [own](RecordSpan records) {
                return own.format({static_cast<const Record*>(records[0]), records.size()});
            };
        }
    }

    RecordType type;
    std::unique_ptr<Records> (*makeRecords)();  ///< Returns an empty vector of the list's struct.
    /// These two are empty if the list has no short form.
    std::function<std::unique_ptr<Records>(std::string_view)> parseShortForm;
    std::function<std::string(RecordSpan)> formatShortForm;

    /// The group whose table holds the list, or "" if each record is a table of its own.
    [[nodiscard]] std::string_view group() const {
        return key.substr(0, key.size() == name().size() ? 0 : key.find('.'));
    }
    [[nodiscard]] std::string_view name() const { return key.substr(key.find('.') + 1); }

    [[nodiscard]] RecordSpan in(const WorldSettings& settings) const;
    /// Replaces the list in `settings` with records whose fields are known to be valid. Throws InputError, and changes
    /// nothing, if there are too many.
    void store(WorldSettings& settings, std::unique_ptr<Records> records) const;
    /// Throws InputError if the list may not have so many records.
    void checkCount(std::size_t count) const;
    /// Throws InputError for the first field that is out of range, or record that breaks its rule.
    void checkFields(RecordSpan records) const;
    [[nodiscard]] Digest digestOf(RecordSpan records) const;
    /// About how much memory the records take.
    [[nodiscard]] std::size_t bytesOf(RecordSpan records) const;

private:
    std::function<RecordSpan(const WorldSettings&)> get_;
    std::function<void(WorldSettings&, Records&)> set_;
};

/// Every list that a world's settings can hold. Only a test adds to it, and only while no other thread reads it.
std::vector<RecordList>& recordLists();
/// Returns the list whose key this is, or null.
const RecordList* findRecordList(std::string_view key);
/// About how much memory the lists of `settings` take, leaving out those that it shares with `other`.
std::size_t unsharedListBytes(const WorldSettings& settings, const WorldSettings& other);

/// The records of the list with that key, which must be a list of this struct.
template <class Record>
std::span<const Record> recordsOf(const WorldSettings& settings, std::string_view key) {
    const RecordSpan records = findRecordList(key)->in(settings);
    return {static_cast<const Record*>(records[0]), records.size()};
}

/// Replaces the records of that list. Throws InputError, and changes nothing, if the list does not allow them.
template <class Record>
void setRecords(WorldSettings& settings, std::string_view key, std::vector<Record> items) {
    const RecordList& list = *findRecordList(key);
    auto records = std::make_unique<RecordsOf<Record>>(std::move(items));
    list.checkFields(records->span());
    list.store(settings, std::move(records));
}

}  // namespace yonder
