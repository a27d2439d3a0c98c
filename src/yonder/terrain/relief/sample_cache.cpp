// A vector is packed as its size, and then in groups of 64 words. Each group is a mask of the words that differ from
// the word before, followed by only those words. The bytes after the last whole group follow as they are.

#include "yonder/terrain/relief/sample_cache.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

using Word = std::uint32_t;
using Changes = std::uint64_t;
constexpr std::size_t kGroup = 64, kGroupBytes = kGroup * sizeof(Word);

void append(SampleCache::Buffer& recording, const void* from, std::size_t size) {
    const auto* bytes = static_cast<const std::byte*>(from);
    recording.insert(recording.end(), bytes, bytes + size);
}

void takeFront(std::span<const std::byte>& unread, void* to, std::size_t size) {
    std::copy_n(unread.data(), size, static_cast<std::byte*>(to));
    unread = unread.subspan(size);
}

}  // namespace

void SampleCache::pack(std::span<const std::byte> bytes) {
    const std::size_t size = bytes.size();
    append(*recording_, &size, sizeof size);
    std::array<Word, kGroup + 1> words{};  // Element 0 is the last word of the group before.
    std::array<Word, kGroup> changed{};
    for (; bytes.size() >= kGroupBytes; words[0] = words[kGroup]) {
        takeFront(bytes, &words[1], kGroupBytes);
        Changes changes = 0;
        runWide([&] {
            for (std::size_t i = 0; i < kGroup; ++i) changes |= Changes{words[i + 1] != words[i] ? 1U : 0U} << i;
        });
        append(*recording_, &changes, sizeof changes);
        if (changes == ~Changes{0}) {
            append(*recording_, &words[1], kGroupBytes);
            continue;
        }
        std::size_t count = 0;
        for (; changes != 0; changes &= changes - 1) changed[count++] = words[std::countr_zero(changes) + 1];
        append(*recording_, changed.data(), count * sizeof(Word));
    }
    append(*recording_, bytes.data(), bytes.size());
}

std::size_t SampleCache::nextSize() {
    std::size_t size = 0;
    takeFront(unread_, &size, sizeof size);
    return size;
}

void SampleCache::unpack(std::span<std::byte> bytes) {
    std::array<Word, kGroup + 1> changed{};  // Element 0 is the last word of the group before.
    std::array<Word, kGroup> words{};
    for (; bytes.size() >= kGroupBytes; bytes = bytes.subspan(kGroupBytes)) {
        Changes changes = 0;
        takeFront(unread_, &changes, sizeof changes);
        const auto count = static_cast<std::size_t>(std::popcount(changes));
        takeFront(unread_, &changed[1], count * sizeof(Word));
        if (count == 0) words.fill(changed[0]);
        for (std::size_t i = 0, k = 0; i < kGroup && count % kGroup != 0; ++i)
            words[i] = changed[k += changes >> i & 1];
        std::memcpy(bytes.data(), count == kGroup ? &changed[1] : words.data(), kGroupBytes);
        changed[0] = changed[count];
    }
    takeFront(unread_, bytes.data(), bytes.size());
}

}  // namespace yonder
