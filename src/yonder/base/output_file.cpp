#include "yonder/base/output_file.hpp"

#include <fmt/format.h>

#include <bit>
#include <cerrno>
#include <utility>

#include "yonder/base/system.hpp"
#include "yonder/base/temporary_files.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

static_assert(std::endian::native == std::endian::little, "exports and fingerprints assume little-endian memory");

std::error_code lastError() {
    return {errno, std::generic_category()};
}

}  // namespace

OutputFile::OutputFile(const std::filesystem::path& path) : name_(textOfPath(path)), target_(path) {
    namespace fs = std::filesystem;
    if (path.empty()) throw InputError("the file name is empty");
    if (path == "-" || path == "/dev/stdout") {
        name_ = "standard output";
        file_ = stdout;
        return;
    }
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::is_directory(old)) fail(std::make_error_code(std::errc::is_a_directory));
    if (os::isDevice(path)) {
        file_ = os::openToWrite(path, os::Opening::Existing);
    } else {
        // A rename only needs permission to write the folder, so it would replace a file that its owner has protected.
        if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none)
            fail(std::make_error_code(std::errc::permission_denied));
        if (fs::exists(old)) target_ = os::realPath(path);  // Replace what a link points to, and keep the link.
        removeAbandonedTemporaries(target_.parent_path());
        temporary_ = target_.parent_path() / temporaryName();
        if (fs::exists(old)) permissions_ = old.permissions();
        file_ = os::openUnnamed(target_.parent_path());
        isUnnamed_ = file_ != nullptr;
        if (!isUnnamed_) file_ = os::openToWrite(temporary_, os::Opening::New);
        if (!isUnnamed_ && file_ != nullptr) keepPermissions();
    }
    if (file_ == nullptr) fail(lastError());
}

OutputFile::~OutputFile() {
    for (std::FILE* file : {file_, pipe_}) {
        if (file != nullptr && file != stdout) std::fclose(file);
    }
    std::error_code ignored;
    if (!temporary_.empty()) std::filesystem::remove(temporary_, ignored);
}

void OutputFile::fail(std::error_code cause) const {
    throw EnvironmentError(fmt::format("cannot write {}: {}", name_, cause.message()));
}

void OutputFile::keepPermissions() const {
    std::error_code ignored;
    if (permissions_) std::filesystem::permissions(temporary_, *permissions_, ignored);
}

void OutputFile::write(std::string_view bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail(lastError());
}

std::size_t OutputFile::read(std::span<char> buffer) {
    const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), file_);
    if (std::ferror(file_) != 0) fail(lastError());
    return size;
}

void OutputFile::allowSeeking() {
    if (isRegular()) return;
    pipe_ = std::exchange(file_, os::openScratchFile());
    if (file_ == nullptr) fail(lastError());
}

void OutputFile::seek(std::uint64_t offset) {
    if (!os::seek(file_, offset)) fail(lastError());
}

void OutputFile::flush() {
    // Without the sync, a power cut soon after the rename could leave an empty file in the old one's place.
    if (std::fflush(file_) != 0 || (!temporary_.empty() && !os::syncToDisk(file_))) fail(lastError());
}

void OutputFile::commit() {
    if (pipe_ != nullptr) {
        seek(0);
        std::swap(file_, pipe_);
        std::string buffer(1 << 16, '\0');
        while (const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), pipe_))
            write({buffer.data(), size});
        if (std::ferror(pipe_) != 0) fail(lastError());
    }
    flush();
    if (temporary_.empty()) return;
    if (isUnnamed_ && !os::giveName(file_, temporary_)) fail(lastError());
    if (isUnnamed_) keepPermissions();
    if (std::fclose(std::exchange(file_, nullptr)) != 0) fail(lastError());
    if (!os::replaceFile(target_, temporary_)) fail(lastError());
    temporary_.clear();
}

void warn(std::string_view text) {
    if (!text.empty()) std::fputs(fmt::format("yonder: {}\n", text).c_str(), stderr);
}

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

}  // namespace yonder
