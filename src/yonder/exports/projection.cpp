#include "yonder/exports/projection.hpp"

#include <fmt/format.h>

namespace yonder {

std::string coordinateSystemAt(ColumnPos corner) {
    constexpr std::int64_t kPeriod = 1 << 21;
    const auto wrapped = [](std::int64_t at) { return at - floorDiv(at + kPeriod / 2, kPeriod) * kPeriod; };
    return fmt::format(
        R"(PROJCS["Yonder",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],)"
        R"(UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],)"
        R"(PARAMETER["central_meridian",0],PARAMETER["scale_factor",1],PARAMETER["false_easting",{}],)"
        R"(PARAMETER["false_northing",{}],UNIT["metre",1]])",
        -wrapped(corner.x), wrapped(corner.z));
}

}  // namespace yonder
