// Where the clouds are, for the pass that draws them and for all that lies behind or under them.
uniform sampler2D cloudMap;
uniform sampler2D cloudPicture;

const float kCloudBase = 2200.0;
const float kCloudTop = 2900.0;

// How much of the sky clouds take above a place: positive inside one.
float cloudCover(vec2 place) {
    const vec2 kWind = vec2(6.0, 2.0);  // Blocks a second.
    if (COUNTING) ++fetches;
    return textureLod(cloudMap, (place + kWind * seconds) / NOISE_PERIOD, 0.0).r - clearing;
}

struct Crossing {
    float entry;  // How far along the ray it enters the cloud layer.
    float span;  // How far it goes within the layer. Negative if the ray leads away.
};

Crossing crossClouds(vec3 ray) {
    vec2 bounds = (vec2(kCloudBase, kCloudTop) - eye.y) / (abs(ray.y) < 1e-4 ? 1e-4 : ray.y);
    float entry = max(min(bounds.x, bounds.y), 0.0);
    return Crossing(entry, max(bounds.x, bounds.y) - entry);
}

// Clouds are drawn once, at low resolution, and laid over whatever lies behind them.
vec4 cloudBefore(vec3 ray, float range) {
    const float kDeepestSight = 4000.0;  // Whatever is this far into the layer is behind all of it.
    Crossing crossing = crossClouds(ray);
    float behind = saturate((range - crossing.entry) / clamp(crossing.span, 1.0, kDeepestSight));
    return unpackLight(textureLod(cloudPicture, gl_FragCoord.xy * pixelSize, 0.0)) * behind;
}

vec3 underClouds(vec3 colour, vec3 ray, float range) {
    vec4 cloud = cloudBefore(ray, range);
    return colour * (1.0 - cloud.a) + cloud.rgb;
}
