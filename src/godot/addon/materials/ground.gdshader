shader_type spatial;
render_mode diffuse_lambert, specular_disabled;

#include "colour.gdshaderinc"

/** How much the brightness varies from block to block, and within one. */
uniform float grain : hint_range(0.0, 0.3) = 0.07;

// The position relative to the piece's own corner, so that the grain stays put when the origin shifts.
varying vec3 place;

void vertex() {
	place = VERTEX - NORMAL * 0.01;
}

// Cells fade out before they are as small as a pixel.
float cells(vec3 at, float size, float pixel) {
	return dice(floor(at / size)) * smoothstep(0.7, 0.2, pixel / size);
}

void fragment() {
	float pixel = length(fwidth(place));
	float rough = cells(place, 0.125, pixel) * 0.8 + cells(place, 1.0, pixel) * 0.7;
	rough += cells(place, 4.0, pixel) * smoothstep(0.2, 0.6, pixel) + cells(place, 16.0, pixel) * smoothstep(1.5, 3.0, pixel);
	ALBEDO = for_renderer(COLOR.rgb * (1.0 + grain * rough));
	ROUGHNESS = 1.0;
}
