// `noise hash` and `noise stream`.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cerrno>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/base/system.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/noise/published_hashes.hpp"

namespace yonder {
namespace {

/// Hands the values that the options ask for to `take`, in batches, until it returns false.
void forEachBatch(const Options& options, std::int64_t count, std::int64_t mostValues,
                  const std::function<bool(std::span<const std::uint32_t>)>& take) {
    const NamedHash& hash = findHash(options.get("hash", "world"));
    const std::uint64_t seed = parseSeed(options.get("seed", "0"));
    auto position = static_cast<std::uint64_t>(parseInteger("--from", options.get("from", "0"), INT64_MIN, INT64_MAX));
    if (options.has("count")) count = parseInteger("--count", options.get("count"), 0, mostValues);
    std::vector<std::uint32_t> batch;
    for (; count > 0; count -= std::ssize(batch)) {
        batch.resize(std::min<std::int64_t>(count, 4096));
        for (std::uint32_t& value : batch) value = hash.at1d(seed, static_cast<std::int64_t>(position++));
        if (!take(batch)) return;
    }
}

}  // namespace

ExitCode hashCommand(const Options& options) {
    const bool json = options.has("json");
    Json values = Json::array();
    forEachBatch(options, 12, json ? 1'000'000 : INT64_MAX, [&](std::span<const std::uint32_t> batch) {
        if (json) {
            std::copy(batch.begin(), batch.end(), std::back_inserter(values));
        } else {
            printText(fmt::format("{}\n", fmt::join(batch, "\n")));
        }
        return true;
    });
    if (json) printJson({{"values", values}});
    return ExitCode::Done;
}

ExitCode streamCommand(const Options& options) {
    os::surviveClosedPipes();  // The reader leaving is how an endless stream is meant to end.
    forEachBatch(options, INT64_MAX, INT64_MAX, [](std::span<const std::uint32_t> batch) {
        if (std::fwrite(batch.data(), sizeof(std::uint32_t), batch.size(), stdout) == batch.size() &&
            std::fflush(stdout) == 0)
            return true;
        if (os::hasReaderLeft()) return false;
        throw EnvironmentError("cannot write standard output: " + std::generic_category().message(errno));
    });
    return ExitCode::Done;
}

}  // namespace yonder
