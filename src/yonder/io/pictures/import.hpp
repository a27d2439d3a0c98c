#pragma once

#include "yonder/io/pictures/picture_file.hpp"
#include "yonder/io/pictures/picture_kind.hpp"

// The entry point of this folder. `openPicture` decodes a file, `importPicture` works out its land, and `layPicture`
// puts that in a world.
namespace yonder {

/// What the user has said about a picture. Whatever is left unsaid is worked out.
struct PictureOptions {
    std::optional<PictureKind> kind{};

    /// The sea's level: in metres for real elevations, and otherwise the lightest grey that is sea, from 0 to 1.
    std::optional<float> sea{};

    /// The exact heights of black and white, in a grey picture.
    std::optional<PlacedPicture::Heights> heights{};

    bool inverts = false;  ///< Whether low and high are swapped, or land and sea.

    /// Pixels of the file that are sea. In a relief or in real elevations, they set the sea's level.
    std::vector<pictures::PixelPos> seaPixels{};
    bool hasNoSea = false;  ///< Whether a painted map is all land.

    /// How many blocks the picture is to cover along X, if that is known.
    std::optional<std::int64_t> width{};

    bool operator==(const PictureOptions&) const = default;
};

struct ImportedPicture {
    PictureKind kind;

    /// Its size is 0 unless the file gives it, and so is its place unless `isPlaced`.
    PlacedPicture placed;
    bool isPlaced = false;

    /// A width in blocks that suits it, for when the file gives none. Real elevations get natural slopes at it.
    std::int64_t likelyWidth = 0;

    float sea = 0;                        ///< The sea's level that was used, as in PictureOptions.
    pictures::ValueRange seaRange{0, 1};  ///< The levels between which the sea moves the coast.
    std::optional<double> latitude{};

    std::optional<PictureDoubt> doubt{};  ///< Present if the result is only the likelier of two readings.
    std::vector<std::string> notes{};     ///< What the user should be told, as sentences.
};

/// Throws InputError if the options do not suit the picture.
ImportedPicture importPicture(const PictureFile& file, const PictureOptions& options = {});

/// The size of a picture that is `width` blocks wide and keeps its proportions: those on the ground, if they are known.
ColumnPos sizeInProportion(const PlacedPicture& placed, std::int64_t width);

/// Makes it the world's picture, under any strokes. For real elevations, this also turns drainage off and sets a
/// climate that suits them, and a sketch in their place takes that back. Returns a sentence about any such change.
/// Throws InputError, and changes nothing, if it is past a limit.
std::string layPicture(WorldSettings& settings, const ImportedPicture& imported);

}  // namespace yonder
