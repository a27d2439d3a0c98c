#include "yonder/io/link.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/io/toml_source.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// Percent-encodes all but the safest characters, because chat programs end a link at a bracket, and at much else.
std::string encoded(std::string_view value) {
    std::string text;
    for (const char letter : value) {
        const bool isPlain = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
                             (letter >= '0' && letter <= '9') ||
                             std::string_view("-.,_").find(letter) != std::string_view::npos;
        text += isPlain ? std::string(1, letter) : fmt::format("%{:02X}", static_cast<unsigned char>(letter));
    }
    return text;
}

std::string decoded(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // Libraries that build addresses write a space as '+'.
        auto byte = static_cast<unsigned char>(text[i] == '+' ? ' ' : text[i]);
        if (byte == '%') {
            const std::string_view digits = text.substr(i + 1, 2);
            if (std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr != digits.data() + 2)
                throw InputError(fmt::format("'%{}' is not an escaped letter", printable(digits)));
            i += 2;
        }
        plain += static_cast<char>(byte);
    }
    return plain;
}

/// The link as the text of a world file, and the preset that it starts from.
struct LinkText {
    std::string settings = "#\n", camera;
    std::optional<std::string> preset;

    void add(std::string_view part) {
        const std::size_t equals = part.find('=');
        if (equals == std::string_view::npos) throw InputError(fmt::format("'{}' is not KEY=VALUE", printable(part)));
        const std::string key = lowerCase(decoded(part.substr(0, equals))), value = decoded(part.substr(equals + 1));
        const std::string line = fmt::format("{} = {}\n", quoteToml(key), quoteToml(value));
        if (key == "world" && preset) throw InputError("'world' is given twice; remove one");
        if (key == "world") {
            preset = value;
        } else {
            (key == "at" || key == "look" || key == "time" ? camera : settings) += line;
        }
    }
};

/// Removes one mark that closes a sentence or a bracket around a link, whether typed or escaped by a browser. Returns
/// false if there is none.
bool dropTrailingMark(std::string_view& text) {
    for (const std::string_view mark : {")", ">", ".",  ",",  ";",  ":",   "!",   "?",   "'",   "\"", "`",
                                        "*", " ", "\t", "\r", "\n", "%20", "%22", "%29", "%3E", "%60"}) {
        if (!text.ends_with(mark)) continue;
        text.remove_suffix(mark.size());
        return true;
    }
    return false;
}

/// Returns the link without what a chat program or a page has added to it.
std::string withoutAdditions(std::string_view fragment) {
    std::string text;
    while (!fragment.empty()) {
        text += fragment.front();
        fragment.remove_prefix(1);
        while (text.ends_with('&') && fragment.starts_with("amp;")) fragment.remove_prefix(4);
    }
    for (std::size_t end = text.find("&end"); end != std::string::npos; end = text.find("&end", end + 1)) {
        const std::string_view tail = std::string_view(text).substr(end + 4);
        const std::string_view joined = tail.substr(0, std::min(tail.find(' '), tail.find("%20")));
        if (joined.starts_with('&')) throw InputError("it goes on after &end; put that part before it");
        if (joined.find('=') == std::string_view::npos) return text.substr(0, end);
    }
    // A link that Yonder wrote starts like this. If it were cut short it could still parse, and open the wrong place.
    if (text.starts_with("format=")) throw InputError("it is cut short; a whole one ends in &end");
    // Keep the marks after a seed, which drops them by its own rule, and after a formula, which often ends in a
    // bracket.
    const std::string last = lowerCase(split(text, '&').back());
    const bool endsInText = last.starts_with("seed=") || last.find(".formula=") != std::string::npos;
    std::string_view own = text;
    while (!endsInText && dropTrailingMark(own)) continue;
    return std::string(own);
}

WorldFile readLink(std::string_view pasted) {
    if (pasted.size() > kMaxLinkBytes) throw InputError(fmt::format("it is longer than {} bytes", kMaxLinkBytes));
    const std::string fragment = withoutAdditions(pasted);
    LinkText text;
    for (const std::string_view part : split(fragment, '&')) text.add(part);
    const std::optional<WorldFile> preset = findPreset(text.preset.value_or("default"));
    // Parse before refusing an unknown preset, so that a newer link gets the message about its format.
    WorldFile world = parseWorldFile(text.settings + (text.camera.empty() ? "" : "[camera]\n" + text.camera), "",
                                     preset ? preset->settings : WorldSettings());
    if (!preset) {
        throw InputError(fmt::format("world is '{}'; it must be one of {}", printable(text.preset.value_or("")),
                                     fmt::join(presetNames(), ", ")));
    }
    world.comments.clear();
    return world;
}

/// Returns the keys of a picture. Data that no link could hold is cut short, since the link is then refused anyway.
std::string linkPartsOf(const PlacedPicture& placed) {
    std::string parts;
    for (auto [name, value, isText] : describePicture(placed)) {
        std::erase(value, ' ');
        parts += fmt::format("&{}.{}={}", kPictureKey, name, encoded(value));
    }
    const std::string_view data = placed.picture->packed();
    return parts + fmt::format("&{}.data={}", kPictureKey, data.substr(0, kMaxLinkBytes));
}

/// Names what makes a link too large, with its verb: the picture, or else the largest list, or else the formulas.
std::string describeBulk(const WorldSettings& settings) {
    if (drawingOf(settings).picture) return "picture is";
    std::string_view largest = "formulas";
    std::size_t mostBytes = 0;
    for (const RecordList& list : recordLists()) {
        const std::size_t bytes = list.bytesOf(list.in(settings));
        if (bytes > mostBytes) largest = list.name();
        mostBytes = std::max(mostBytes, bytes);
    }
    return fmt::format("{} are", largest);
}

}  // namespace

PresetChanges nearestPreset(const WorldSettings& settings) {
    PresetChanges nearest;
    for (const std::string_view name : presetNames()) {
        PresetChanges candidate{name, {}};
        const WorldSettings preset = loadWorldFile(name).settings;
        for (const ParameterGroup& group : parameterGroups()) {
            for (const Parameter& parameter : group.parameters) {
                std::string value = formatParameter(settings, parameter);
                if (value != formatParameter(preset, parameter))
                    candidate.changes.push_back({parameter.key, std::move(value)});
            }
        }
        for (const RecordList& list : recordLists()) {
            if (list.in(settings) != list.in(preset))
                candidate.changes.push_back({std::string(list.key), formatList(list, list.in(settings))});
        }
        if (nearest.preset.empty() || candidate.changes.size() < nearest.changes.size()) nearest = std::move(candidate);
        if (nearest.changes.empty()) break;
    }
    return nearest;
}

std::string formatLink(const WorldFile& world) {
    const WorldSettings& settings = world.settings;
    const SavedCamera camera = world.camera.value_or(SavedCamera());
    const PresetChanges nearest = nearestPreset(settings);

    std::string link =
        fmt::format("format={}&world={}&seed={}", kWorldFormat, nearest.preset, encoded(world.seedText()));
    for (auto [key, value] : nearest.changes) {
        if (!key.ends_with(".formula") && findRecordList(key) == nullptr) std::erase(value, ' ');
        link += fmt::format("&{}={}", key, encoded(value));
    }
    if (const auto& picture = drawingOf(settings).picture) link += linkPartsOf(*picture);
    link += fmt::format("&at={}&look={}&time={}&end", formatPlace(camera.pose), formatLook(camera.pose), camera.hour);
    if (link.size() > kMaxLinkBytes) {
        throw InputError(fmt::format("this world's {} too large for a link, which holds {} bytes; share it as a file",
                                     describeBulk(settings), kMaxLinkBytes));
    }
    return link;
}

WorldFile parseLink(std::string_view fragment) {
    try {
        return readLink(fragment);
    } catch (const InputError& error) {
        // Drop the line number that the file reader adds, which means nothing in a link.
        std::string_view cause = error.what();
        if (cause.starts_with(':')) cause.remove_prefix(cause.find(' ') + 1);
        throw InputError(fmt::format("this link cannot be opened: {}", cause));
    }
}

std::optional<std::string_view> fragmentOf(std::string_view address) {
    address.remove_prefix(std::min(address.find_first_not_of(" \t(<\"'`"), address.size()));
    const std::size_t hash = address.find('#');
    if (hash == std::string_view::npos || !(address.starts_with("https://") || address.starts_with("http://")))
        return std::nullopt;
    return address.substr(hash + 1);
}

}  // namespace yonder
