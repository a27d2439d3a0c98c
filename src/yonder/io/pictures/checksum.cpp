#include "yonder/io/pictures/checksum.hpp"

#include <fmt/format.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace yonder {

std::string checksumOf(const std::function<std::size_t(std::span<char>)>& read) {
    XXH64_state_t state{};
    XXH64_reset(&state, 0);
    std::string buffer(1 << 16, '\0');
    while (const std::size_t size = read(buffer)) XXH64_update(&state, buffer.data(), size);
    return fmt::format("{:016x}", XXH64_digest(&state));
}

}  // namespace yonder
