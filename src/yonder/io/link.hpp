#pragma once

#include <string>
#include <string_view>

#include "yonder/io/world_file.hpp"

// A world and a camera as the part of an address after '#'. docs/web.md has the format.
namespace yonder {

inline constexpr std::size_t kMaxLinkBytes = 65536;

/// A world as a preset, a seed and the fewest changes. Its picture is left out.
struct PresetChanges {
    struct Change {
        std::string key, value;
    };

    std::string_view preset;
    std::vector<Change> changes;
};
PresetChanges nearestPreset(const WorldSettings& settings);

/// Returns the link, without the '#'. Bookmarks and comments are private, and are left out. Throws InputError if the
/// world is too large for a link.
std::string formatLink(const WorldFile& world);

/// Reads what follows the '#', by the rules of a world file. Throws InputError.
WorldFile parseLink(std::string_view fragment);

/// Returns what follows the '#', if the text is a web address that has one.
std::optional<std::string_view> fragmentOf(std::string_view address);

}  // namespace yonder
