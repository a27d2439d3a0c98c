#include "yonder/base/output_folder.hpp"

#include <fmt/format.h>

#include <vector>

#include "yonder/base/temporary_files.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"

namespace yonder {

void requireFreeFolder(const std::filesystem::path& path) {
    namespace fs = std::filesystem;
    if (path.empty()) throw InputError("the folder's name is empty");
    if (path == "-") throw InputError("this writes a folder, so it cannot go to standard output");
    std::error_code ignored;
    const fs::path name = path.has_filename() ? path : path.parent_path();
    removeAbandonedTemporaries(name);
    if (!fs::exists(fs::symlink_status(name, ignored)) ||
        (fs::is_directory(name, ignored) && fs::is_empty(name, ignored)))
        return;
    throw InputError(fmt::format("{} is already there, and is never replaced; choose another name", textOfPath(path)));
}

OutputFolder::OutputFolder(const std::filesystem::path& path)
    : target_(path.has_filename() ? path : path.parent_path()) {
    requireFreeFolder(path);
    std::error_code cause;
    wasThere_ = std::filesystem::exists(target_, cause);
    removeAbandonedTemporaries(target_.parent_path());
    temporary_ = (wasThere_ ? target_ : target_.parent_path()) / temporaryName();
    std::filesystem::create_directory(temporary_, cause);
    check(cause);
}

OutputFolder::~OutputFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(temporary_, ignored);
}

void OutputFolder::check(std::error_code cause) const {
    if (cause) throw EnvironmentError(fmt::format("cannot write {}: {}", textOfPath(target_), cause.message()));
}

std::filesystem::path OutputFolder::operator/(const std::filesystem::path& name) const {
    std::error_code cause;
    std::filesystem::create_directories((temporary_ / name).parent_path(), cause);
    check(cause);
    return temporary_ / name;
}

void OutputFolder::commit() {
    namespace fs = std::filesystem;
    std::error_code cause;
    if (!wasThere_) {
        requireFreeFolder(target_);
        fs::rename(temporary_, target_, cause);
        return check(cause);
    }
    // An existing folder is filled rather than replaced, as it may be someone's working folder, or a mount point.
    if (std::distance(fs::directory_iterator(target_), {}) > 1) requireFreeFolder(target_);
    for (const fs::path& entry : std::vector<fs::path>(fs::directory_iterator(temporary_), {})) {
        fs::rename(entry, target_ / entry.filename(), cause);
        check(cause);
    }
}

}  // namespace yonder
