// Writes as a depth which program is to shade each pixel, so that none pays for water that it does not show.
#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "hit.glsl"
#include "water_column.glsl"

in vec3 direction;

void main() {
    const float kGround = 0.25, kSky = 0.75, kFurtherIfWet = 0.25;  // ShadingPass::draw has a depth before each.
    uvec2 face = faceHere();
    bool isGround = face.x != 0u;
    bool isWet = direction.y < 0.0 && !mirrored;
    if (isGround) {
        Hit hit = hitOn(face, normalize(direction));
        isWet = hit.altitude < kSeaLevel || waterColumn(hit, 0.5).y != 0;
    }
    isWet = isWet || eye.y < eyeWaterLevel + kSeaLevel;
    gl_FragDepth = (isGround ? kGround : kSky) + (isWet ? kFurtherIfWet : 0.0);
}
