in vec4 inside;
in vec2 texel;
flat in vec4 tile;
flat in float opacity;

uniform sampler2D sheet;

out vec4 color;

void main() {
  // The share of the pixel that lies between the picture's sides, each way.
  vec2 covered = max(min(inside.xy, 0.5) + min(inside.zw, 0.5), 0.0);
  vec2 point = clamp(texel, tile.xy, tile.zw) / vec2(textureSize(sheet, 0));
  color = texture(sheet, point) * (opacity * covered.x * covered.y);
}
