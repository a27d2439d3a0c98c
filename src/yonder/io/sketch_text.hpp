#pragma once

#include <span>
#include <string>

#include "yonder/io/list_text.hpp"
#include "yonder/terrain/parameters/stroke_list.hpp"

// A drawing as keys and values, for world files, links and the command line. This header has the picture, and
// stroke_list.hpp has the strokes. The functions that read text throw InputError.
namespace yonder {

inline constexpr std::string_view kPictureKey = "sketch.picture";

/// These two parse "X,Z".
ColumnPos parsePictureMin(std::string_view name, std::string_view text);
ColumnPos parsePictureSize(std::string_view name, std::string_view text);
/// Parses "LOW,HIGH".
PlacedPicture::Heights parsePictureHeights(std::string_view name, std::string_view text);

/// A key of the picture's table. A value with commas is a list, unless it is text.
struct PictureKey {
    std::string_view name;
    std::string value;
    bool isText = false;
};

/// Returns all the picture's keys but `data`, whose value is `Picture::packed`.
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
    bool isReal_ = false;
    std::vector<PictureRiver> rivers_;
};

}  // namespace yonder
