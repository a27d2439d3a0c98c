#include <fcntl.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <ctime>

#include <array>
#include "yonder/base/system.hpp"

namespace yonder::os {

std::FILE* openToWrite(const std::filesystem::path& path, Opening opening) {
    return std::fopen(path.c_str(), opening == Opening::New ? "w+bx" : "wb");
}

std::FILE* openUnnamed([[maybe_unused]] const std::filesystem::path& folder) {
#if defined(__linux__)
    // Such a file can only be given a name through /proc.
    const int descriptor =
        access("/proc/self/fd", X_OK) == 0 ? open((folder / ".").c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666) : -1;
    return descriptor < 0 ? nullptr : fdopen(descriptor, "w+b");
#else
    return nullptr;
#endif
}

bool giveName(std::FILE* unnamed, const std::filesystem::path& path) {
    const std::string self = "/proc/self/fd/" + std::to_string(fileno(unnamed));
    return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

std::FILE* openScratchFile() {
    return std::tmpfile();
}

bool seek(std::FILE* file, std::uint64_t offset) {
    static_assert(sizeof(off_t) == 8);
    return fseeko(file, static_cast<off_t>(offset), SEEK_SET) == 0;
}

bool syncToDisk(std::FILE* file) {
#ifdef F_FULLFSYNC  // On a Mac, fsync stops at the drive's own cache.
    if (fcntl(fileno(file), F_FULLFSYNC) == 0) return true;
#endif
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

bool replaceFile(const std::filesystem::path& target, const std::filesystem::path& replacement) {
    return std::rename(replacement.c_str(), target.c_str()) == 0;
}

std::filesystem::path realPath(const std::filesystem::path& path) {
    return std::filesystem::canonical(path);
}

bool isDevice(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_other(path, ignored);
}

bool isStandardOutput(const std::filesystem::path& path) {
    struct stat named {
    }, output{};
    return stat(path.c_str(), &named) == 0 && fstat(STDOUT_FILENO, &output) == 0 && named.st_dev == output.st_dev &&
           named.st_ino == output.st_ino;
}

bool hasFolders() {
#ifdef __EMSCRIPTEN__
    return false;
#else
    return true;
#endif
}

std::uint64_t largestFile() {
    return hasFolders() ? UINT64_MAX : 128 << 20;
}

bool hasReaderLeft() {
    return errno == EPIPE;
}

std::vector<std::string> startProgram(int argc, char** argv) {
    return {argv + 1, argv + argc};
}

std::uint32_t processId() {
    return static_cast<std::uint32_t>(getpid());
}

bool isRunning(std::uint32_t process) {
    return process == processId() || kill(static_cast<pid_t>(process), 0) == 0 || errno != ESRCH;
}

std::string machineName() {
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    std::error_code onlyLinuxHasIt;
    return host.data() + std::filesystem::read_symlink("/proc/self/ns/pid", onlyLinuxHasIt).string();
}

std::optional<std::string> environment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? std::nullopt : std::optional<std::string>(value);
}

bool isErrorStreamATerminal() {
    return isatty(STDERR_FILENO) != 0;
}

std::vector<int> stopSignals() {
    return {SIGINT, SIGTERM, SIGHUP};
}

void surviveClosedPipes() {
    std::signal(SIGPIPE, SIG_IGN);
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) * 1e-6;
}

std::size_t peakProcessBytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss;
#else
    return usage.ru_maxrss * 1024;
#endif
}

void giveWayToFrames() {
#if defined(__APPLE__)
    pthread_set_qos_class_self_np(QOS_CLASS_UTILITY, 0);
#elif defined(__linux__)
    // On Linux, niceness belongs to the thread. At 10, workers still get a tenth of a busy core.
    [[maybe_unused]] const int niceness = nice(10);
    const sched_param none{};
    pthread_setschedparam(pthread_self(), SCHED_BATCH, &none);
#endif
}

ThreadSlot::ThreadSlot(void (*destroy)(void*)) {
    pthread_key_t key{};
    if (const int error = pthread_key_create(&key, destroy)) throw std::system_error(error, std::generic_category());
    key_ = key;
}

void* ThreadSlot::get() const {
    return pthread_getspecific(static_cast<pthread_key_t>(key_));
}

void ThreadSlot::set(void* value) const {
    pthread_setspecific(static_cast<pthread_key_t>(key_), value);
}

}  // namespace yonder::os
