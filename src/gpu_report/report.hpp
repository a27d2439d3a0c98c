#pragma once

#include <filesystem>
#include <fstream>
#include <optional>
#include <vector>

#include "gpu_report/child_process.hpp"

namespace yonder::gpu_report {

/// The text of the report, and its time limit. Each line goes to standard output and to the file at once, so an
/// interrupted run keeps what it had.
class Report {
public:
    /// Throws EnvironmentError if the file cannot be written.
    Report(const std::filesystem::path& file, std::chrono::seconds timeLimit);

    void line(const std::string& text = "");

    /// Starts a section, whose steps may take `shareOfTimeLeft` together. What they do not use goes to later sections.
    void startSection(const std::string& title, double shareOfTimeLeft);

    /// Runs a step in a child process, and returns its value. If the step fails or runs out of time, this writes the
    /// step's row itself, and returns nothing.
    std::optional<Json> runStep(const std::string& label, const std::function<Json()>& task);

    /// Writes a row of the section's table.
    void row(const std::string& label, const std::string& text);

    /// Notes something that is wrong, for the summary.
    void addProblem(const std::string& label, const std::string& problem);

    /// Writes the summary, which lists the problems and the steps that were skipped.
    void finish();

    [[nodiscard]] bool hasProblems() const { return !problems_.empty(); }

private:
    void noteMessages(const std::string& label, std::string_view messages);
    void list(const std::string& heading, const std::vector<std::string>& items);
    [[nodiscard]] std::string fullName(const std::string& label) const { return section_ + ", " + label; }

    std::ofstream file_;
    Clock::time_point start_ = Clock::now(), end_, sectionEnd_;
    std::string section_;
    std::vector<std::string> problems_, skipped_, messages_;
};

}  // namespace yonder::gpu_report
