// COVERAGE reads a live stroke's texture: its fixed head in red, its tail in green.
in vec2 point;

uniform sampler2D image;
#ifdef COVERAGE
uniform vec4 tone;
#endif

out vec4 color;

void main() {
#ifdef COVERAGE
  vec2 coverage = texelFetch(image, ivec2(gl_FragCoord.xy), 0).rg;
  color = tone * max(coverage.r, coverage.g);
#else
  color = texture(image, point);
#endif
}
