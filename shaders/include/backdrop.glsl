// What lies behind the land, and how the land fades into that at the view distance.

// 0 well within the view, and 1 where the land has all gone.
float fadeAt(vec3 ray, float range) {
    const vec2 kFade = vec2(0.72, 0.99);
    return ramp(kFade, range * length(ray.xz) / viewDistance);
}

vec3 skyBehind(vec3 ray) { return underClouds(skyColour(ray) + heavens(ray), ray, kSkyRange); }

// Adds haze and clouds in front of a colour, and fades it out at the view distance. Land turns to haze first. Clouds
// come through it later and the sun last, or a mountain would look like glass. `daylight` dims the haze between the
// land and the eye, and `beyond` dims what it all fades into.
vec3 fromAfar(vec3 colour, vec3 ray, float range, float daylight, float beyond) {
    const float kSunLateness = 12.0;
    colour = throughAir(colour, ray, range, daylight);
    float fade = fadeAt(ray, range);
    if (fade == 0.0) return underClouds(colour, ray, range);
    vec3 hazed = underClouds(mix(colour, skyColour(ray) * beyond, fade), ray, range);
    vec3 lights = QUALITY >= QUALITY_MEDIUM ? heavens(ray) * pow(fade, kSunLateness) : vec3(0.0);
    vec3 behind = underClouds(skyColour(ray) + lights, ray, kSkyRange);
    return mix(hazed, behind * beyond, squared(fade));
}
