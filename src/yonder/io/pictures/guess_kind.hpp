#pragma once

#include "yonder/io/pictures/formats/decoded_picture.hpp"
#include "yonder/io/pictures/picture_kind.hpp"

namespace yonder::pictures {

struct GuessedKind {
    PictureKind kind;
    std::optional<PictureDoubt> doubt{};
};

/// Whether more than a few of the pixels have a colour.
bool isInColour(const DecodedPicture& picture);

/// Works out what a picture is. A map in colour is `Painted`, though reading it may show it to be an outline.
GuessedKind guessKind(const DecodedPicture& picture);

}  // namespace yonder::pictures
