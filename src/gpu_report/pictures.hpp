#pragma once

#include <span>

#include "gpu_report/report.hpp"

namespace yonder::gpu_report {

struct View {
    std::string name;
    std::string arguments;  ///< As for `yonder render`, with one space between words.
};

/// Views that between them use each quality and each pass of the renderer.
std::vector<View> standardViews();

/// Draws each view to NAME.png in `references`. Throws InputError for a view that is blank.
void recordReferences(std::span<const View> views, const std::filesystem::path& references);

/// Draws each view, and reports how far it is from its picture in `references`. Each one that is not identical is saved
/// to NAME.png in `output`, together with its reference and their difference.
void reportPictures(Report& report, std::span<const View> views, const std::filesystem::path& references,
                    const std::filesystem::path& output);

}  // namespace yonder::gpu_report
