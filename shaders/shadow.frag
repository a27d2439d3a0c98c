// Only depth is written. Gaps in leaves line up along the light, so some of it gets through however many there are.
#include "frame.glsl"

in vec3 acrossTheLight;

void main() {
    const float kRepeatsEvery = 41.0, kGapsFrom = 0.6;
    if (DAPPLED && acrossTheLight.z > 0.0 && noiseAt(vec3(acrossTheLight.xy / kRepeatsEvery, 0.3)).g > kGapsFrom)
        discard;
}
