#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/export.hpp"

namespace yonder {

/// A picture's file, with its sidecar: the JSON file beside it that says where it lies and what its values mean.
class FileWithSidecar {
public:
    /// In the sidecar, the members of `meaning` follow those that describe the grid.
    FileWithSidecar(const ExportJob& job, std::string_view layer, const nlohmann::ordered_json& meaning);

    [[nodiscard]] OutputFile& file() { return file_; }
    void commit();

private:
    const ExportRequest& request_;
    OutputFile file_;
    nlohmann::ordered_json description_;
    std::optional<OutputFile> sidecar_;  ///< Output to a pipe has no sidecar.
};

/// Call this after writing a picture that has no sidecar. It removes the files that described any picture that was
/// replaced.
void removeSidecarOf(const std::filesystem::path& picture);

}  // namespace yonder
