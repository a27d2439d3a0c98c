shader_type spatial;
render_mode cull_disabled, depth_draw_always;

#include "colour.gdshaderinc"

uniform vec3 shallows = vec3(0.13, 0.52, 0.54);
uniform vec3 deeps = vec3(0.04, 0.24, 0.36);
/** How many blocks one can see into it. */
uniform float clarity : hint_range(1.0, 64.0) = 7.0;
uniform sampler2D depths : hint_depth_texture, filter_nearest;

varying vec3 place;
varying float upward;

void vertex() {
	place = VERTEX;
	upward = NORMAL.y;
}

// Each wave fits a chunk a whole number of times, so pieces join.
vec2 wave(vec2 at, vec2 crests, float speed) {
	const float CHUNK = 62.0;
	return normalize(crests) * cos(dot(at, crests) * TAU / CHUNK + TIME * speed);
}

void fragment() {
	float depth = texture(depths, SCREEN_UV).r;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	depth = depth * 2.0 - 1.0;
#endif
	vec4 bed = INV_PROJECTION_MATRIX * vec4(SCREEN_UV * 2.0 - 1.0, depth, 1.0);
	float murk = 1.0 - exp(-max(length(bed.xyz / bed.w) - length(VERTEX), 0.0) / clarity);

	vec2 slope = wave(place.xz, vec2(7.0, 3.0), 1.1) + wave(place.xz, vec2(-5.0, 12.0), 1.5);
	slope += wave(place.xz + slope * 0.4, vec2(23.0, -9.0), 2.1) + wave(place.xz + slope * 0.3, vec2(14.0, 33.0), 2.7);
	slope *= 0.02 * smoothstep(1.5, 0.0, length(fwidth(place)));
	NORMAL = normalize(NORMAL + mat3(VIEW_MATRIX) * vec3(slope.x, 0.0, slope.y));

	// Upright faces of water are waterfalls.
	float foam = (1.0 - abs(upward)) * (0.45 + 0.2 * dice(floor(vec3(place.x * 2.0, place.y * 0.4 + TIME * 3.0, place.z * 2.0) + 0.3)));
	ALBEDO = for_renderer(mix(mix(shallows, deeps, murk), vec3(0.9), foam));
	ALPHA = mix(0.65, 1.0, max(murk, foam));
	ROUGHNESS = 0.12 + foam;
}
