// The sky, the haze between the eye and the land, and the way from linear light to the screen.
uniform sampler3D noiseVolume;
uniform sampler2D cloudPicture;

const float kCloudBase = 2200.0;
const float kCloudTop = 2900.0;

// How much of the sky clouds take above a place: positive inside one. Time is the noise's third axis.
float cloudCover(vec2 place) {
    vec2 drifted = (place + vec2(6.0, 2.0) * seconds) / NOISE_PERIOD;
    float weather = textureLod(noiseVolume, vec3(drifted, 0.37), 0.0).g;
    float billows = textureLod(noiseVolume, vec3(drifted * 4.0, seconds * 0.0004), 0.0).r;
    return billows + 0.55 * weather - 0.875;
}

// Without the sun, moon, stars and clouds. It is also the colour of the haze.
vec3 skyColour(vec3 ray) {
    float low = 1.0 - saturate(ray.y);
    float low2 = low * low;
    float low4 = low2 * low2;
    float sunward = dot(ray, toSun) * 0.5 + 0.5;
    float sunward4 = sunward * sunward * sunward * sunward;
    float sunward16 = sunward4 * sunward4 * sunward4 * sunward4;
    vec3 colour = mix(zenithColour, horizonColour, 0.35 * low2 + 0.65 * low4 * low4);
    return colour + glowColour * (sunward4 * low4 * low2 * 0.8 + sunward16 * sunward16 * 0.45 + 0.06 * low4 * low4);
}

// Air thins with height, and scatters blue most. At the view distance the land has all gone into the sky.
vec3 throughAir(vec3 colour, vec3 ray, float range, float daylight) {
    const float kScaleHeight = 1500.0;
    float start = max(eye.y, 0.0) / kScaleHeight;
    float end = max(eye.y + ray.y * range, 0.0) / kScaleHeight;
    float density = exp(-min(start, end)) / (1.0 + 0.75 * abs(start - end));
    vec3 clear = exp(-range * density * vec3(0.021e-3, 0.034e-3, 0.056e-3));
    clear *= 1.0 - smoothstep(0.72, 0.99, range * length(ray.xz) / viewDistance);
    return mix(skyColour(ray) * daylight, colour, clear);
}

// Clouds are drawn once, at low resolution, and laid over whatever lies behind them.
vec3 underClouds(vec3 colour, vec3 ray, float range) {
    vec2 bounds = (vec2(kCloudBase, kCloudTop) - eye.y) / (abs(ray.y) < 1e-4 ? 1e-4 : ray.y);
    float entry = max(min(bounds.x, bounds.y), 0.0);
    float behind = saturate((range - entry) / (clamp(max(bounds.x, bounds.y) - entry, 1.0, 4000.0)));
    vec4 cloud = textureLod(cloudPicture, gl_FragCoord.xy * pixelSize, 0.0) * behind;
    return colour * (1.0 - cloud.a) + cloud.rgb;
}

// A film-like curve, then sRGB, then a dither against banding. The reflection stays linear, to be lit again.
vec4 toScreen(vec3 light) {
    vec3 toed = light * light / (light + 0.026);
    vec3 display = 1.0 - exp(-1.12 * toed);
    display = mix(12.92 * display, 1.055 * pow(display, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, display));
    display += (unitOf(scramble(uvec3(gl_FragCoord.xy, 0.0))) - 0.5) / 255.0;
    return vec4(mirrored ? light : display, 1.0);
}
