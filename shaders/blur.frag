// Resizes a picture, and blurs it by about a pixel of the smaller of the two.
#include "view.glsl"

uniform sampler2D newPicture;
out vec4 fragment;

void main() {
    vec2 reach = max(pixelSize, 1.0 / vec2(textureSize(newPicture, 0)));
    fragment = vec4(0.0);
    for (int i = 0; i < 4; ++i)
        fragment +=
            textureLod(newPicture, gl_FragCoord.xy * pixelSize + (vec2(i & 1, i >> 1) - 0.5) * reach, 0.0) / 4.0;
}
