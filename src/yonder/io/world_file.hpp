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

inline constexpr int kWorldFormat = 4;                   ///< The newest format, in which every world is saved.
inline constexpr std::size_t kMaxWorldBytes = 16 << 20;  ///< The size limit of a file. The largest picture fits.
/// The limit on the bytes outside long quoted texts, which cost more to read.
inline constexpr std::size_t kMaxPlainBytes = 3 << 20;
inline constexpr std::size_t kLongText = 4096;  ///< A quoted text of more bytes is a long one.
inline constexpr std::size_t kMaxBookmarks = 1000;
inline constexpr std::size_t kMaxBookmarkName = 200;  ///< In bytes.
inline constexpr double kDefaultHour = 16;

struct Bookmark {
    std::string name;
    Pose pose;
    Comments comments{};  ///< Its comments, under "bookmarks", "bookmarks.name" and so on.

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
    /// The seed as it is shown: its word, for as long as that gives the seed, or else its number.
    [[nodiscard]] std::string seedText() const {
        return isWordForSeed(typedSeed) ? typedSeed : std::to_string(settings.seed);
    }
    /// Returns the world to share with others, seen from `view`. Bookmarks and comments are private, and are left out.
    [[nodiscard]] WorldFile sharedFrom(const SavedCamera& view) const { return {settings, {}, view, {}, typedSeed}; }

    bool operator==(const WorldFile&) const = default;
};

/// Reads a world file's bytes. Settings that the file leaves out are taken from `start`. Throws InputError:
/// "`name`:LINE: cause; cure".
WorldFile parseWorldFile(std::string_view bytes, std::string_view name, const WorldSettings& start = {});

/// Returns TOML with every parameter, which reads back exactly. Throws InputError if the comments make it too large to
/// read back.
std::string formatWorldFile(const WorldFile& world);

/// The world that the viewer and every command use if none is given. The preset named "default" only supplies the keys
/// that a file leaves out.
inline constexpr std::string_view kOpeningPreset = "homelands";

/// The files of assets/presets.
std::span<const EmbeddedFile> presetFiles();

/// "default" first, then the others in alphabetical order.
std::vector<std::string_view> presetNames();

/// Returns the preset of that name, if there is one. Letter case is ignored, and a space or underscore counts as a
/// hyphen.
std::optional<WorldFile> findPreset(std::string_view name);

/// Loads a preset, or else the world file at that path. Throws InputError.
WorldFile loadWorldFile(const std::filesystem::path& presetOrPath);

}  // namespace yonder
