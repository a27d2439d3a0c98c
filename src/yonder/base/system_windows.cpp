#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <psapi.h>
#include <shellapi.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <memory>

#include "yonder/base/system.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder::os {
namespace {

namespace fs = std::filesystem;

std::string toUtf8(const std::wstring& wide) {
    const auto length = static_cast<int>(wide.size());
    std::string text(WideCharToMultiByte(CP_UTF8, 0, wide.data(), length, nullptr, 0, nullptr, nullptr), '\0');
    WideCharToMultiByte(CP_UTF8, 0, wide.data(), length, text.data(), static_cast<int>(text.size()), nullptr, nullptr);
    return text;
}

/// Calls a Windows function twice, first to learn the size of its text and then to get the text.
template <class Fill>
std::wstring wideResult(Fill fill) {
    std::wstring text(fill(nullptr, 0), L'\0');
    text.resize(fill(text.data(), static_cast<DWORD>(text.size())));
    return text;
}

/// A handle that is opened only to read a file's metadata.
struct Probe {
    explicit Probe(const fs::path& path)
        : handle(CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                             OPEN_EXISTING, 0, nullptr)) {}
    ~Probe() {
        if (handle != INVALID_HANDLE_VALUE) CloseHandle(handle);
    }
    Probe(const Probe&) = delete;
    Probe& operator=(const Probe&) = delete;

    HANDLE handle;
};

std::optional<std::array<DWORD, 3>> identityOf(HANDLE file) {
    BY_HANDLE_FILE_INFORMATION about{};
    if (GetFileType(file) != FILE_TYPE_DISK || GetFileInformationByHandle(file, &about) == 0) return std::nullopt;
    return std::array{about.dwVolumeSerialNumber, about.nFileIndexHigh, about.nFileIndexLow};
}

/// The old C runtime has no "x" mode, so files are opened by their descriptor.
std::FILE* openStream(const fs::path& path, int flags, const char* mode) {
    const int descriptor = _wopen(path.c_str(), flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    return descriptor < 0 ? nullptr : _fdopen(descriptor, mode);
}

}  // namespace

std::FILE* openToWrite(const fs::path& path, Opening opening) {
    return opening == Opening::New ? openStream(path, _O_RDWR | _O_CREAT | _O_EXCL, "w+b")
                                   : openStream(path, _O_WRONLY, "wb");
}

std::FILE* openUnnamed(const fs::path&) {
    return nullptr;
}

bool giveName(std::FILE*, const fs::path&) {
    errno = ENOSYS;
    return false;
}

// tmpfile would use the root of the drive, where only administrators may write.
std::FILE* openScratchFile() {
    std::array<wchar_t, MAX_PATH> name{};
    if (GetTempFileNameW(fs::temp_directory_path().c_str(), L"yon", 0, name.data()) != 0)
        return openStream(name.data(), _O_RDWR | _O_TEMPORARY, "w+b");
    errno = EACCES;
    return nullptr;
}

bool seek(std::FILE* file, std::uint64_t offset) {
    return _fseeki64(file, static_cast<std::int64_t>(offset), SEEK_SET) == 0;
}

bool syncToDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

bool replaceFile(const fs::path& target, const fs::path& replacement) {
    // A virus scanner or an indexer often has a new file open for a moment.
    constexpr int kTries = 20;
    constexpr DWORD kPauseMs = 50;
    for (int tries = 1;; ++tries) {
        if (MoveFileExW(replacement.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0)
            return true;
        const DWORD cause = GetLastError();
        errno = cause == ERROR_SHARING_VIOLATION ? EBUSY
                : cause == ERROR_ACCESS_DENIED   ? EACCES
                : cause == ERROR_INVALID_NAME    ? EINVAL
                                                 : EIO;
        if (tries == kTries || (errno != EBUSY && errno != EACCES)) return false;
        Sleep(kPauseMs);
    }
}

fs::path realPath(const fs::path& path) {
    const Probe file(path);
    const std::wstring real =
        wideResult([&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(file.handle, text, size, 0); });
    if (real.starts_with(LR"(\\?\UNC\)")) return LR"(\\)" + real.substr(8);
    return real.starts_with(LR"(\\?\)") ? fs::path(real.substr(4)) : path;
}

// A name such as NUL becomes a device path when it is made absolute. Opening a pipe to test it would use it up.
bool isDevice(const fs::path& path) {
    const std::wstring whole =
        wideResult([&](wchar_t* text, DWORD size) { return GetFullPathNameW(path.c_str(), size, text, nullptr); });
    return whole.starts_with(LR"(\\.\)");
}

bool isStandardOutput(const fs::path& path) {
    const auto output = identityOf(GetStdHandle(STD_OUTPUT_HANDLE));
    return output && output == identityOf(Probe(path).handle);
}

bool hasFolders() {
    return true;
}

std::uint64_t largestFile() {
    return UINT64_MAX;
}

bool hasReaderLeft() {
    const DWORD cause = GetLastError();
    return errno == EPIPE || cause == ERROR_NO_DATA || cause == ERROR_BROKEN_PIPE || cause == ERROR_PIPE_NOT_CONNECTED;
}

// `argv` is in the user's code page, which cannot hold every seed or path.
std::vector<std::string> startProgram(int, char**) {
    for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
    static const UINT usersCodePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(usersCodePage); });

    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(toUtf8(words[i]));
    LocalFree(words);
    return arguments;
}

std::uint32_t processId() {
    return GetCurrentProcessId();
}

bool isRunning(std::uint32_t process) {
    HANDLE handle = OpenProcess(SYNCHRONIZE, FALSE, process);
    if (handle == nullptr) return GetLastError() != ERROR_INVALID_PARAMETER;
    const bool hasEnded = WaitForSingleObject(handle, 0) == WAIT_OBJECT_0;
    CloseHandle(handle);
    return !hasEnded;
}

std::string machineName() {
    return environment("COMPUTERNAME").value_or("");
}

std::optional<std::string> environment(const char* name) {
    const std::wstring wideName = pathFromText(name);
    const std::wstring value =
        wideResult([&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(wideName.c_str(), text, size); });
    return value.empty() ? std::nullopt : std::optional(toUtf8(value));
}

// _isatty would count NUL as a terminal.
bool isErrorStreamATerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

std::vector<int> stopSignals() {
    return {SIGINT, SIGTERM, SIGBREAK};
}

// On Windows these writes fail without ending the program, so there is nothing to do.
void surviveClosedPipes() {}
void surviveFileSizeLimit() {}

double threadMilliseconds() {
    FILETIME created{}, ended{}, kernel{}, user{};
    GetThreadTimes(GetCurrentThread(), &created, &ended, &kernel, &user);
    const auto milliseconds = [](FILETIME time) { return (time.dwHighDateTime * 0x1p32 + time.dwLowDateTime) * 1e-4; };
    return milliseconds(kernel) + milliseconds(user);
}

std::size_t peakProcessBytes() {
    PROCESS_MEMORY_COUNTERS counters{};
    K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return counters.PeakWorkingSetSize;
}

void giveWayToFrames() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

// Fibre-local storage is the kind that has a callback for a thread's end.
ThreadSlot::ThreadSlot(void (*destroy)(void*)) : key_(FlsAlloc(destroy)) {
    if (key_ == FLS_OUT_OF_INDEXES) throw std::bad_alloc();
    // A DLL has to stay loaded from now on, because threads run its code on ending.
    HMODULE module = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                       reinterpret_cast<LPCWSTR>(destroy), &module);
}

void* ThreadSlot::get() const {
    return FlsGetValue(static_cast<DWORD>(key_));
}

void ThreadSlot::set(void* value) const {
    FlsSetValue(static_cast<DWORD>(key_), value);
}

}  // namespace yonder::os
