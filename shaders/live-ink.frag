// Lays a colour on, through a live stroke's coverage: its fixed head in red, its tail in green.
uniform sampler2D image;
uniform vec4 tone;

out vec4 color;

void main() {
  vec2 coverage = texelFetch(image, ivec2(gl_FragCoord.xy), 0).rg;
  color = tone * max(coverage.r, coverage.g);
}
