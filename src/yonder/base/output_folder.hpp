#pragma once

#include <filesystem>

namespace yonder {

/// A new folder that appears whole or not at all: it is filled under a temporary name, and `commit` renames it.
/// It never replaces anything, though it may fill an empty folder.
class OutputFolder {
public:
    /// Throws as `requireFreeFolder` does, or EnvironmentError.
    explicit OutputFolder(const std::filesystem::path& path);
    ~OutputFolder();
    OutputFolder(const OutputFolder&) = delete;
    OutputFolder& operator=(const OutputFolder&) = delete;

    /// Returns where to write the file of that name, and creates the folders that lead to it.
    [[nodiscard]] std::filesystem::path operator/(const std::filesystem::path& name) const;

    void commit();

private:
    void check(std::error_code cause) const;

    std::filesystem::path target_, temporary_;
    bool wasThere_ = false;
};

/// Throws InputError if the path exists and is anything other than an empty folder.
void requireFreeFolder(const std::filesystem::path& path);

}  // namespace yonder
