// Each pixel only notes which quad it shows. hit.glsl works out the rest from that.
flat in uvec2 quadBits;
out uvec2 fragment;

void main() { fragment = quadBits; }
