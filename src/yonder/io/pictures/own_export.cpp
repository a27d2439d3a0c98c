#include "yonder/io/pictures/own_export.hpp"

#include <fmt/format.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/pictures/checksum.hpp"

namespace yonder::pictures {

bool Sidecar::belongsTo(const std::filesystem::path& picture) const {
    std::ifstream file(picture, std::ios::binary);
    return checksum == checksumOf([&](std::span<char> buffer) {
               return static_cast<std::size_t>(file.read(buffer.data(), std::ssize(buffer)).gcount());
           });
}

std::string Sidecar::describeMismatch() const {
    return fmt::format(
        "Its sidecar was written for another file, and was not used. That one had the corner {},{} and the size "
        "{},{}{}.",
        min().x, min().z, size().x, size().z,
        heights ? fmt::format(", and the heights {},{}", heights->black, heights->white) : "");
}

std::string textOfSmallFile(const std::filesystem::path& path) {
    constexpr std::uintmax_t kLargest = 1 << 16;
    std::error_code missing;
    if (std::filesystem::file_size(path, missing) > kLargest) return "";
    std::ifstream file(path, std::ios::binary);
    try {
        return decodeText(std::string(std::istreambuf_iterator<char>(file), {}));
    } catch (const InputError&) {
        return "";
    }
}

bool hasSidecar(const std::filesystem::path& picture) {
    return textOfSmallFile(std::filesystem::path(picture) += ".json").find("\"origin_x\"") != std::string::npos;
}

std::optional<Sidecar> readSidecar(const std::filesystem::path& picture) {
    const std::filesystem::path path = std::filesystem::path(picture) += ".json";
    if (!hasSidecar(picture)) return std::nullopt;
    const std::string text = textOfSmallFile(path);
    return aboutFile(textOfPath(path), [&] {
        const auto json = nlohmann::json::parse(text, nullptr, false);
        if (!json.is_object()) throw InputError("this is not valid JSON");
        const auto value = [&](const char* key) {
            if (!json.contains(key) || !json[key].is_primitive()) throw InputError(fmt::format("it has no {}", key));
            return json[key].is_string() ? json[key].get<std::string>() : json[key].dump();
        };
        const auto place = [&](const char* key) {
            return parseInteger(key, value(key), -kHorizontalLimit, kHorizontalLimit);
        };
        const auto count = [&](const char* key) { return parseInteger(key, value(key), 1, kLargestPicture); };
        const auto height = [&](const char* key) {
            return parseFloat(key, value(key), -kHighestPicture, kHighestPicture);
        };
        Sidecar sidecar{{place("origin_x"), place("origin_z")},
                        {count("width"), count("height")},
                        count("step"),
                        {},
                        json.contains(kChecksumKey) ? value(kChecksumKey) : ""};
        if (json.contains("min_height")) sidecar.heights = {height("min_height"), height("max_height")};
        return sidecar;
    });
}

}  // namespace yonder::pictures
