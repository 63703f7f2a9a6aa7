in vec4 inside;
in vec2 texel;
flat in vec4 tile;
flat in vec2 look; // the opacity, and 1 if it is shown dark

uniform sampler2D sheet;

out vec4 color;

// What white and black become: a little lighter than a dark board, and about as light as ink on one.
const float DARK_PAPER = 0.16;
const float LIGHT_INK = 0.92;

// Turns an opaque colour's lightness over, and keeps its hue.
vec3 darkened(vec3 light) {
  float sum = max(light.r, max(light.g, light.b)) + min(light.r, min(light.g, light.b));
  return mix(vec3(DARK_PAPER), vec3(LIGHT_INK), light + 1.0 - sum);
}

void main() {
  // The share of the pixel that lies between the picture's sides, each way.
  vec2 covered = max(min(inside.xy, 0.5) + min(inside.zw, 0.5), 0.0);
  vec2 point = clamp(texel, tile.xy, tile.zw) / vec2(textureSize(sheet, 0));
  color = texture(sheet, point);
  if (look.y > 0.0) color.rgb = darkened(color.rgb) * color.a;
  color *= look.x * covered.x * covered.y;
}
