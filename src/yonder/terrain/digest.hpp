#pragma once

#include <compare>
#include <string_view>
#include <type_traits>

#include "yonder/base/shaping.hpp"
#include "yonder/noise/hash.hpp"

namespace yonder {

/// A 64-bit hash of a sequence of values. Equal digests are taken to mean equal sequences. It is never saved.
class Digest {
public:
    /// Adds whole numbers, enumerations and other digests.
    template <class... Values>
    constexpr Digest& add(Values... values) {
        ((bits_ = detail::scramble(bits_ ^ wordOf(values))), ...);
        return *this;
    }

    /// Adds the exact bits of two floats, as one word.
    Digest& addFloats(float first, float second = 0) {
        return add(std::uint64_t{bitsOf(first)} << 32 | bitsOf(second));
    }

    constexpr Digest& addText(std::string_view text) {
        for (const char letter : text) add(letter);
        return add(text.size());
    }

    friend constexpr std::strong_ordering operator<=>(const Digest&, const Digest&) = default;

private:
    static constexpr std::uint64_t wordOf(Digest other) { return other.bits_; }

    template <class Whole>
    requires std::is_integral_v<Whole> || std::is_enum_v<Whole>
    static constexpr std::uint64_t wordOf(Whole value) { return static_cast<std::uint64_t>(value); }

    std::uint64_t bits_ = 0;
};

}  // namespace yonder
