#pragma once

#include <toml++/toml.h>

#include <string>
#include <vector>

#include "yonder/error.hpp"
#include "yonder/terrain/parameters/record_list.hpp"

namespace yonder {

/// Returns a value as the text that would follow `--set KEY=`. Throws InputError for a table, a date or a boolean.
std::string textOf(const toml::node& node);
/// The same for a value of that form: see `TomlForm`. `label` names the value in a message.
std::string textOf(const toml::node& node, TomlForm form, std::string_view label = {});

/// Reads the tables, records and lists of one TOML file. Its errors are InputErrors that start with "NAME:LINE: ".
class TomlReader {
public:
    using Entries = std::vector<std::pair<std::string, const toml::node*>>;

    explicit TomlReader(std::string_view fileName) : fileName_(fileName) {}

    /// Parses text that has been through `prepareToml`.
    [[nodiscard]] toml::table parse(std::string_view text) const;

    [[noreturn]] void refuse(const toml::node& node, std::string_view cause) const;
    /// Runs `action`, and puts the node's line in front of any InputError that it throws.
    template <class Action>
    void onLineOf(const toml::node& node, Action action) const {
        try {
            action();
        } catch (const InputError& error) {
            refuse(node, error.what());
        }
    }

    /// Returns the keys of a table in lower case, with their values, in the order of the file.
    [[nodiscard]] Entries entriesOf(const toml::node& node) const;
    /// Reads a table into `record`, which must be the struct that `type` describes. A record that is saved on one line
    /// is `isInline`, and all of its mistakes are reported at the line where it starts.
    void readRecord(const toml::node& table, const RecordType& type, void* record, bool isInline = false) const;
    /// Reads an array of tables.
    [[nodiscard]] std::unique_ptr<Records> readRecords(const toml::node& node, const RecordList& list) const;

private:
    std::string_view fileName_;
};

}  // namespace yonder
