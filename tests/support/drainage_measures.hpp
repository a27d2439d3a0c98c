#pragma once

#include <vector>

namespace yonder {

/// Heights in metres, row by row, `cell` metres apart. Water leaves at the edges, and wherever the height is 0 or less.
struct HeightField {
    std::vector<float> heights;
    int width;
    double cell;
};

/// Three figures that tell land cut by rivers from lumps of noise. docs/drainage.md defines them.
struct DrainageMeasures {
    double inPits, valleyIndex, hackExponent;
};

DrainageMeasures measureDrainage(const HeightField& field);

}  // namespace yonder
