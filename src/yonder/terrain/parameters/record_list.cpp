#include "yonder/terrain/parameters/record_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/error.hpp"
#include "yonder/terrain/parameters/stroke_list.hpp"

namespace yonder {

std::vector<RecordList>& recordLists() {
    static std::vector<RecordList> lists{strokeList()};
    return lists;
}

const RecordList* findRecordList(std::string_view key) {
    for (const RecordList& list : recordLists()) {
        if (list.key == key) return &list;
    }
    return nullptr;
}

std::size_t unsharedListBytes(const WorldSettings& settings, const WorldSettings& other) {
    std::size_t bytes = 0;
    for (const RecordList& list : recordLists()) {
        if (!list.in(settings).isSharedWith(list.in(other))) bytes += list.bytesOf(list.in(settings));
    }
    return bytes;
}

RecordType::RecordType(std::string_view called, std::vector<RecordField> rows, RecordMessages worded)
    : noun(called), fields(std::move(rows)), messages(std::move(worded)) {
    const char* article = noun.find_first_of("aeiou") == 0 ? "an" : "a";
    std::string required;
    for (RecordField& field : fields) {
        names_.push_back(field.name);
        if (field.options.label.empty()) field.options.label = fmt::format("{} {}'s {}", article, noun, field.name);
        if (field.options.isRequired) required += fmt::format("{}'{}'", required.empty() ? "" : " and ", field.name);
    }
    if (messages.key.empty()) messages.key = fmt::format("{} {}'s key", article, noun);
    if (messages.incomplete.empty())
        messages.incomplete =
            fmt::format("each {} must be a table{}{}", noun, required.empty() ? "" : " with ", required);
}

const RecordField* RecordType::nameField() const {
    const auto found = std::find(names_.begin(), names_.end(), "name");
    return found == names_.end() ? nullptr : &fields[found - names_.begin()];
}

RecordSpan RecordList::in(const WorldSettings& settings) const {
    if (get_) return get_(settings);
    const auto found = settings.lists.byKey.find(key);
    return found == settings.lists.byKey.end() ? RecordSpan() : found->second->span();
}

void RecordList::store(WorldSettings& settings, std::unique_ptr<Records> records) const {
    checkCount(records->span().size());
    if (set_) {
        set_(settings, *records);
    } else if (records->span().empty()) {
        settings.lists.byKey.erase(std::string(key));
    } else {
        settings.lists.byKey[std::string(key)] = std::move(records);
    }
}

void RecordList::checkCount(std::size_t count) const {
    if (count <= limit) return;
    throw InputError(tooMany.empty() ? fmt::format("there are too many {}; the limit is {}", name(), limit) : tooMany);
}

void RecordList::checkFields(RecordSpan records) const {
    const std::unique_ptr<Records> scratch = makeRecords();
    void* const copy = scratch->add();
    for (std::size_t i = 0; i < records.size(); ++i) {
        for (const RecordField& field : type.fields) field.assign(copy, field.format(records[i]));
        if (type.check) type.check(records[i]);
    }
}

Digest RecordList::digestOf(RecordSpan records) const {
    Digest digest = Digest().addText(key);
    for (std::size_t i = 0; i < records.size(); ++i) {
        for (const RecordField& field : type.fields) digest.addText(field.format(records[i]));
    }
    return digest;
}

std::size_t RecordList::bytesOf(RecordSpan records) const {
    std::size_t bytes = records.bytes();
    for (std::size_t i = 0; i < records.size(); ++i) {
        for (const RecordField& field : type.fields) bytes += field.heapBytes(records[i]);
    }
    return bytes;
}

bool WorldSettings::Lists::operator==(const Lists& other) const {
    return std::equal(
        byKey.begin(), byKey.end(), other.byKey.begin(), other.byKey.end(),
        [](const auto& a, const auto& b) { return a.first == b.first && a.second->span() == b.second->span(); });
}

}  // namespace yonder
