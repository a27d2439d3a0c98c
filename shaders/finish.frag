// The picture as it is shown.
uniform sampler2D newPicture;
out vec4 fragment;

void main() { fragment = vec4(texelFetch(newPicture, ivec2(gl_FragCoord.xy), 0).rgb, 1.0); }
