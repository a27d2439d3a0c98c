#pragma once

#include "yonder/io/pictures/formats/decoded_picture.hpp"

// The entry point of this folder, which finds the land in a painted map, a line drawing or a silhouette.
namespace yonder::pictures {

struct MapOptions {
    bool isDrawing = false;  ///< Whether it is known to be an outline or a silhouette, whose colours mean nothing.
    bool inverts = false;    ///< Whether to swap land and sea.
    std::vector<PixelPos> seaPixels{};  ///< Places that are known to be sea.
    bool hasNoSea = false;
};

/// Why the result may not be the map.
enum class MapDoubt { None, WhichIsSea, NoLand, NoSea };

struct MapReading {
    Greys greys;
    std::vector<PictureRiver> rivers;
    bool isDrawing;  ///< Whether most of its land is blank paper or ink, and not paint.
    MapDoubt doubt;
};

MapReading readMap(const DecodedPicture& picture, const MapOptions& options);

}  // namespace yonder::pictures
