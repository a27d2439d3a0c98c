#pragma once

#include <span>
#include <string>

#include "yonder/terrain/sketch/drawing.hpp"

// A drawing as keys and values, for world files, links and the command line. Readers throw InputError.
namespace yonder {

inline constexpr std::string_view kStrokesKey = "sketch.strokes", kPictureKey = "sketch.picture";

/// One stroke, from the texts of its parts. `numbers` are X and Z of each point in turn.
Stroke parseStroke(std::string_view brush, std::string_view size, std::span<const std::string_view> numbers);

/// The short form: "BRUSH,SIZE,X,Z" and then each step east and south, with a full stop between strokes.
std::vector<Stroke> parseStrokes(std::string_view text);
std::string formatStrokes(std::span<const Stroke> strokes);

/// `setParameter`, which also takes the short form as `kStrokesKey`. Any picture stays.
void setParameterOrStrokes(WorldSettings& settings, std::string_view key, std::string_view value);

/// "X,Z".
ColumnPos parsePictureMin(std::string_view name, std::string_view text);
ColumnPos parsePictureSize(std::string_view name, std::string_view text);
/// "LOW,HIGH".
PlacedPicture::Heights parsePictureHeights(std::string_view name, std::string_view text);

/// A key of the picture's table. A value with commas is a list.
struct PictureKey {
    std::string_view name;
    std::string value;
};

/// All but `data`, which is `Picture::packed`.
std::vector<PictureKey> describePicture(const PlacedPicture& placed);

/// Gathers the keys of a picture, in any order.
class PictureReader {
public:
    void read(std::string_view name, std::string_view value);
    [[nodiscard]] PlacedPicture finish() const;

private:
    std::optional<ColumnPos> min_, size_, pixels_;
    std::optional<std::string> data_;
    float sea_ = 0;
    std::optional<PlacedPicture::Heights> heights_;
};

}  // namespace yonder
