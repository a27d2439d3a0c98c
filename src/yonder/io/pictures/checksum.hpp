#pragma once

#include <functional>
#include <span>
#include <string>

namespace yonder {

/// The key of a picture's checksum in its sidecar, the JSON file that an export writes beside it.
inline constexpr const char* kChecksumKey = "xxh64";

/// Returns XXH64 in 16 hexadecimal digits, as `xxhsum` prints it. `read` fills a buffer and returns how many bytes it
/// filled, or 0 at the end.
std::string checksumOf(const std::function<std::size_t(std::span<char>)>& read);

}  // namespace yonder
