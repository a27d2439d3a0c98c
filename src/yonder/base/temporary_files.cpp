#include "yonder/base/temporary_files.hpp"

#include <fmt/format.h>

#include <charconv>
#include <chrono>
#include <random>
#include <vector>

#include "yonder/base/system.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

constexpr std::string_view kTemporaryStart = ".yonder-", kTemporaryEnd = ".part";

/// Returns how the names of this machine's temporary files start. The process id follows it.
std::string startOfThisMachinesNames() {
    return fmt::format("{}{:08x}-", kTemporaryStart,
                       static_cast<std::uint32_t>(std::hash<std::string>()(os::machineName())));
}

bool isAbandoned(const std::filesystem::path& path) {
    // Processes on another machine cannot be checked, so their files go by age. No export takes this long.
    constexpr std::chrono::hours kLongestSilence(24);
    const std::string name = textOfPath(path.filename());
    if (!name.starts_with(kTemporaryStart) || !name.ends_with(kTemporaryEnd)) return false;
    if (const std::string ours = startOfThisMachinesNames(); name.starts_with(ours)) {
        std::uint32_t writer = 0;
        std::from_chars(name.data() + ours.size(), name.data() + name.size(), writer);
        if (!os::isRunning(writer)) return true;
    }
    std::error_code gone;
    const auto written = std::filesystem::last_write_time(path, gone);
    return !gone && std::filesystem::file_time_type::clock::now() - written > kLongestSilence;
}

}  // namespace

std::string temporaryName() {
    return fmt::format("{}{}-{:08x}{}", startOfThisMachinesNames(), os::processId(), std::random_device()(),
                       kTemporaryEnd);
}

void removeAbandonedTemporaries(const std::filesystem::path& folder) {
    namespace fs = std::filesystem;
    std::error_code failed, ignored;
    std::vector<fs::path> abandoned;
    for (fs::directory_iterator entry(folder / ".", failed); !failed && entry != fs::directory_iterator();
         entry.increment(failed)) {
        if (isAbandoned(entry->path())) abandoned.push_back(entry->path());
    }
    for (const fs::path& path : abandoned) fs::remove_all(path, ignored);
}

}  // namespace yonder
