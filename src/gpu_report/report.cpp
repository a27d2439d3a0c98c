#include "gpu_report/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

namespace yonder::gpu_report {

Report::Report(const std::filesystem::path& file, std::chrono::seconds timeLimit)
    : file_(file), end_(start_ + timeLimit), sectionEnd_(end_) {
    if (!file_) throw EnvironmentError("cannot write " + file.string());
}

void Report::line(const std::string& text) {
    if (!(file_ << text << '\n' << std::flush)) throw EnvironmentError("cannot write the report; is the disk full?");
    printText(text + '\n');
}

void Report::startSection(const std::string& title, double shareOfTimeLeft) {
    const Clock::time_point now = Clock::now();
    sectionEnd_ = now + std::chrono::duration_cast<Clock::duration>((end_ - now) * shareOfTimeLeft);
    section_ = title;
    line(fmt::format("\n== {} ==", title));
}

std::optional<Json> Report::runStep(const std::string& label, const std::function<Json()>& task) {
    constexpr std::chrono::seconds kLongestStep(90);  // One step that hangs should leave time for the others.
    const auto skip = [&](const std::string& reason) {
        row(label, "skipped: " + reason);
        skipped_.push_back(fullName(label));
        return std::nullopt;
    };
    const Clock::time_point start = Clock::now();
    if (start >= sectionEnd_) return skip("no time was left");
    const ChildResult result = runInChild(task, std::min(sectionEnd_, start + kLongestStep));
    noteMessages(label, result.messages);
    if (result.ending == ChildResult::Ending::Done) return std::optional<Json>(std::in_place, result.value);
    if (result.ending == ChildResult::Ending::OutOfTime) {
        const std::chrono::duration<double> taken = Clock::now() - start;
        return skip(fmt::format("it was stopped after {:.0f} s", taken.count()));
    }
    const auto reason = result.value.get<std::string>();
    row(label, "FAILED: " + reason);
    addProblem(label, reason);
    return std::nullopt;
}

/// A driver tends to print the same lines in every step, so only the first of each is kept.
void Report::noteMessages(const std::string& label, std::string_view messages) {
    constexpr std::size_t kMostLines = 40;
    for (const std::string_view message : split(messages, '\n')) {
        const auto repeats = [&](const std::string& earlier) { return earlier.ends_with(message); };
        if (message.empty() || messages_.size() == kMostLines ||
            std::any_of(messages_.begin(), messages_.end(), repeats))
            continue;
        messages_.push_back(fmt::format("{}: {}", fullName(label), message));
    }
}

void Report::row(const std::string& label, const std::string& text) {
    line(fmt::format("  {:<16}{}", label, text));
}

void Report::addProblem(const std::string& label, const std::string& problem) {
    problems_.push_back(fullName(label) + ": " + problem);
}

void Report::list(const std::string& heading, const std::vector<std::string>& items) {
    line(heading + (items.empty() ? ": none" : ":"));
    for (const std::string& item : items) line("  " + item);
}

void Report::finish() {
    startSection("Summary", 1);
    list("Problems", problems_);
    list("Steps skipped for lack of time", skipped_);
    list("Warnings printed along the way", messages_);
    const std::chrono::duration<double> taken = Clock::now() - start_, limit = end_ - start_;
    line(fmt::format("The run took {:.0f} s, and its limit was {:.0f} s.", taken.count(), limit.count()));
}

}  // namespace yonder::gpu_report
