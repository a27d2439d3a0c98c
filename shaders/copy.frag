// Copies a picture, pixel for pixel.
uniform sampler2D newPicture;
out vec4 fragment;

void main() { fragment = texelFetch(newPicture, ivec2(gl_FragCoord.xy), 0); }
