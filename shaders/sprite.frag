// It reads no uniform but the atlas: a software rasteriser checks the bounds of each, at every pixel.
flat in vec4 tone;
flat in vec4 box;
#ifdef FLAT
flat in float edge;
#elif defined(PAPER)
flat in vec4 tint;
flat in vec4 axes;
flat in float curled;
#endif
#ifdef MASKS
flat in vec2 maskCenter;
flat in vec3 maskScales;
uniform sampler2D masks;
#endif

out vec4 color;

// Pixels often fall exactly where two tiles of a mask meet. This gives them to one.
const float TILE_BIAS = 0.023;

void main() {
  vec2 offset = gl_FragCoord.xy - box.xy;

#ifdef FLAT
  vec2 covered = clamp(box.zw - abs(offset), 0.0, edge);
  color = tone * (covered.x * covered.y);
#elif defined(PAPER)
  vec2 along = offset.x * axes.xy + offset.y * vec2(-axes.y, axes.x);
  vec2 covered = clamp(box.zw - abs(along), 0.0, 1.0);
  // The curl and the text are smooth bumps, scaled to keep the note's average colour.
  vec2 place = along * axes.zw;
  float corner = (1.0 - place.x) * (1.0 - place.y);
  float away = min(corner * corner * curled, 1.0);
  float written = corner * (1.0 + place.x) * (1.0 + place.y);
  vec4 sheet = tone * (1.0 - away) + tint * written;
  sheet.a += tone.a * away * SHADOW_ALPHA;
  color = sheet * (covered.x * covered.y);
#else
  color = vec4(0.0);
#endif

#ifdef MASKS
  vec2 texel = offset * vec2(maskScales.x, -maskScales.x);
  if (maskCenter.x >= 0.0) {
    bool inside = all(lessThan(abs(texel + TILE_BIAS), box.zw));
    color = vec4(0.0);
    if (inside) color = tone * texture(masks, (maskCenter + snapTexels(texel)) * maskScales.yz).r;
  }
#endif
}
