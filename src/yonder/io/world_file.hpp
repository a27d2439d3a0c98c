#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "yonder/base/embedded_file.hpp"
#include "yonder/io/comments.hpp"
#include "yonder/terrain/settings.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

inline constexpr int kWorldFormat = 4;                   ///< The newest, in which every world is saved.
inline constexpr std::size_t kMaxWorldBytes = 16 << 20;  ///< The largest picture fits.
inline constexpr std::size_t kMaxPlainBytes = 3 << 20;   ///< Of those, all but long texts. They cost more to read.
inline constexpr std::size_t kLongText = 4096;           ///< A quoted text of more bytes is a long one.
inline constexpr std::size_t kMaxBookmarks = 1000;
inline constexpr std::size_t kMaxBookmarkName = 200;  ///< In bytes.
inline constexpr double kDefaultHour = 16;

struct Bookmark {
    std::string name;
    Pose pose;
    Comments comments{};  ///< Under "bookmarks", "bookmarks.name" and so on. They go where it goes.

    bool operator==(const Bookmark&) const = default;
};

struct SavedCamera {
    Pose pose;
    double hour = kDefaultHour;

    bool operator==(const SavedCamera&) const = default;
};

/// All that a world file holds. Only `settings` has any effect on the blocks.
struct WorldFile {
    WorldSettings settings;
    std::vector<Bookmark> bookmarks{};
    std::optional<SavedCamera> camera{};  ///< Where the world opens.
    Comments comments{};
    std::string typedSeed{};  ///< The word that the seed was last given as, if any.

    /// Sets the seed by `parseSeed`, and remembers a word.
    void setSeed(std::string_view text);
    /// Whether a text gives the seed without being a number, and is fit for a link or a line of a file.
    [[nodiscard]] bool isWordForSeed(std::string_view text) const;
    /// What to show: the word for as long as it is the seed, or else the number.
    [[nodiscard]] std::string seedText() const {
        return isWordForSeed(typedSeed) ? typedSeed : std::to_string(settings.seed);
    }
    /// What may be given to others: bookmarks and comments are private.
    [[nodiscard]] WorldFile sharedFrom(const SavedCamera& view) const { return {settings, {}, view, {}, typedSeed}; }

    bool operator==(const WorldFile&) const = default;
};

/// Reads a world file's bytes. Throws InputError: "`name`:LINE: cause; cure". What it leaves out is as in `start`.
WorldFile parseWorldFile(std::string_view bytes, std::string_view name, const WorldSettings& start = {});

/// TOML with every parameter, which reads back exactly. Throws InputError if comments make it too large
/// for that.
std::string formatWorldFile(const WorldFile& world);

/// What an omitted world means, in the viewer and in every command. The preset named "default" is only what a file's
/// omitted keys come from.
inline constexpr std::string_view kOpeningPreset = "homelands";

/// The files of assets/presets.
std::span<const EmbeddedFile> presetFiles();

/// "default" first, then the others in alphabetical order.
std::vector<std::string_view> presetNames();

/// Nothing if there is no such preset. Letter case is ignored, and a space or underscore is as good as a hyphen.
std::optional<WorldFile> findPreset(std::string_view name);

/// A preset, or else the world file at that path. Throws InputError.
WorldFile loadWorldFile(const std::filesystem::path& presetOrPath);

}  // namespace yonder
