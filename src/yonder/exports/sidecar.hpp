#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/export.hpp"

namespace yonder {

/// A picture's file, with the JSON beside it that says where it lies and what its values mean.
class DescribedFile {
public:
    /// The members of `meaning` follow those that give the grid.
    DescribedFile(const ExportJob& job, std::string_view layer, const nlohmann::ordered_json& meaning);

    [[nodiscard]] OutputFile& file() { return file_; }
    void commit();

private:
    OutputFile file_;
    nlohmann::ordered_json description_;
    std::optional<OutputFile> sidecar_;  ///< A pipe has none.
};

/// Call it once a picture that has no sidecar is written. It removes that of the picture which was replaced.
void removeSidecarOf(const std::filesystem::path& picture);

}  // namespace yonder
