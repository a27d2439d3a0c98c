#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

// All that the library and the commands need of the operating system. The build takes system_windows.cpp, or
// elsewhere system_posix.cpp. Text is UTF-8, and a function that fails leaves the cause in errno.
namespace yonder::os {

// Files

enum class Opening { Existing, New };

/// Opens a file for writing bytes. A `New` file must not exist yet, and can also be read.
std::FILE* openToWrite(const std::filesystem::path& path, Opening opening);

/// Creates a file in a folder without a name. It disappears when the process ends, however that happens, unless
/// `giveName` is called. Returns null if the system has no such files.
std::FILE* openUnnamed(const std::filesystem::path& folder);
bool giveName(std::FILE* unnamed, const std::filesystem::path& path);

/// Creates a temporary file for reading and writing, which is deleted when it is closed.
std::FILE* openScratchFile();

bool seek(std::FILE* file, std::uint64_t offset);

/// Waits until what has been flushed would survive a power cut.
bool syncToDisk(std::FILE* file);

/// Replaces a file atomically: at every moment, `target` is either the old file or the new one.
bool replaceFile(const std::filesystem::path& target, const std::filesystem::path& replacement);

/// Returns the path of an existing file with all links resolved.
std::filesystem::path realPath(const std::filesystem::path& path);

/// Whether the name stands for a pipe or a device, which can be written to but not replaced.
bool isDevice(const std::filesystem::path& path);

bool isStandardOutput(const std::filesystem::path& path);

/// The most bytes that an export may have. In a browser, files are held in memory.
std::uint64_t largestFile();

/// Whether the user can receive a folder of files. In a browser they cannot.
bool hasFolders();

/// Whether the last write failed because the other end of a pipe was closed.
bool hasReaderLeft();

// The process

/// Call it first in `main`. It makes the standard streams carry bytes as they are, and returns the arguments after the
/// program's name.
std::vector<std::string> startProgram(int argc, char** argv);

std::uint32_t processId();
bool isRunning(std::uint32_t process);
/// Names the machine or container within which process ids are unique.
std::string machineName();

std::optional<std::string> environment(const char* name);

bool isErrorStreamATerminal();

/// The signals by which the program is asked to stop.
std::vector<int> stopSignals();

/// After these calls, writing to a closed pipe or past the limit on file size fails, and does not end the program.
void surviveClosedPipes();
void surviveFileSizeLimit();

/// The processor time that the calling thread has had.
double threadMilliseconds();

/// The most memory that the process has held.
std::size_t peakProcessBytes();

// Threads

/// Lowers the calling thread's priority, if the system allows it, so that it yields its core to the thread that draws
/// frames.
void giveWayToFrames();

/// A pointer for each thread, which is handed to `destroy` when that thread ends.
class ThreadSlot {
public:
    explicit ThreadSlot(void (*destroy)(void*));

    [[nodiscard]] void* get() const;
    void set(void* value) const;

private:
    std::uintptr_t key_;
};

/// Returns the calling thread's own `Scratch`. Use it instead of `thread_local`, whose destructors MinGW runs on freed
/// memory.
template <class Scratch>
Scratch& threadScratch() {
    static const ThreadSlot slot([](void* scratch) { delete static_cast<Scratch*>(scratch); });
    void* scratch = slot.get();
    if (scratch == nullptr) slot.set(scratch = new Scratch());
    return *static_cast<Scratch*>(scratch);
}

}  // namespace yonder::os
