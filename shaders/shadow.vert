#include "frame.glsl"
#include "view.glsl"
#include "quad.glsl"
#include "corner.glsl"
#include "block_looks.glsl"

out vec3 acrossTheLight;  // X and Y are the vertex's place in the world as the light sees it. Z is its translucency.

void main() {
    Corner corner = pullCorner();
    gl_Position = toClip * vec4(corner.position, 1.0);
    gl_Position.z = max(gl_Position.z, -1.0);  // What is nearer the light than the map reaches still casts its shadow.
    if (!DAPPLED) return;
    mat3 axes = transpose(mat3(toClip));
    vec3 place = eye + corner.position;
    acrossTheLight =
        vec3(dot(place, normalize(axes[0])), dot(place, normalize(axes[1])), looks[corner.quad.block].translucency);
}
