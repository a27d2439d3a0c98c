#pragma once

#include <functional>
#include <span>
#include <string>

namespace yonder {

/// The key under which a sidecar has the checksum of its picture's file.
inline constexpr const char* kChecksumKey = "xxh64";

/// XXH64 in 16 hexadecimal digits, as `xxhsum` prints it. `read` fills a buffer, and returns how far; 0 is the end.
std::string checksumOf(const std::function<std::size_t(std::span<char>)>& read);

}  // namespace yonder
