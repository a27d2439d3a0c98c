#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace yonder {

/// A file that appears whole or not at all: it is written under a temporary name, and `commit` renames it. If it is
/// destroyed first, the old file is left as it was. "-" is standard output. Failures throw EnvironmentError.
class OutputFile {
public:
    explicit OutputFile(const std::filesystem::path& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);

    /// Allows `seek`, for formats that are not written from front to back. Call it before any `write`. Output for a
    /// pipe is then gathered in a temporary file.
    void allowSeeking();
    void seek(std::uint64_t offset);

    /// Whether this is a file with a name of its own, and not a pipe or a device.
    [[nodiscard]] bool isRegular() const { return !temporary_.empty(); }

    /// Writes values as they lie in memory, which on every supported processor is little-endian.
    template <class Value>
    void writeValues(std::span<const Value> values) {
        write({reinterpret_cast<const char*>(values.data()), values.size_bytes()});
    }

    /// Reads back from a regular file, after a `seek`. Returns how many bytes were read.
    std::size_t read(std::span<char> buffer);

    /// Gets everything onto the disk, so that `commit` has nothing left to fail on but the rename.
    void flush();
    void commit();

private:
    [[noreturn]] void fail(std::error_code cause) const;
    void keepPermissions() const;

    std::string name_;
    std::filesystem::path target_;
    std::filesystem::path temporary_;  ///< Empty for a pipe or a device, which is written directly.
    bool isUnnamed_ = false;           ///< Whether the file gets its temporary name only once it is whole.
    std::optional<std::filesystem::perms> permissions_;  ///< Those of the file that it replaces.
    std::FILE* file_ = nullptr;
    std::FILE* pipe_ = nullptr;  ///< The pipe that `commit` copies `file_` to, if `file_` is only a buffer for seeking.
};

/// Prints a line on standard error, unless the text is empty. A failure to print is ignored.
void warn(std::string_view text);

void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace yonder
