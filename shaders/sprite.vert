// Marks of a few pixels, one point each: see sprite-pool.ts. PAPER and MASKS say what a draw holds.
// With FLAT, every note is so small that an upright box of its average colour shows all there is to see.
in vec2 center;
in vec4 baseColor;
in vec4 textTint;
in vec4 packedShape;

uniform mat3 toClip;
uniform float magnification;
uniform vec4 viewportBox;

flat out vec4 tone;
flat out vec4 box; // the centre in window coordinates, and how far from it the item reaches
#ifdef PAPER
uniform float flatEdge; // how wide a flat sprite's soft edge is, in pixels
uniform float cornerLight; // the classic look's, or 0
#endif
#ifdef FLAT
flat out float edge;
#elif defined(PAPER)
flat out vec4 tint; // what the text changes, over the mean of its bump
flat out vec4 axes; // cos and sin, and what takes pixels along the note to about −1 … 1 away from its fold
flat out float curled; // the share of the note that has curled away, over the mean of its bump
#endif
#ifdef MASKS
flat out vec2 maskCenter; // in texels; negative for a note
flat out vec3 maskScales; // texels to a pixel, and a texel's size in the atlas
uniform vec2 maskTexel;
#endif

void main() {
  vec2 clip = (toClip * vec3(center, 1.0)).xy;
  gl_Position = vec4(clip, 0.0, 1.0);
  // Rounded so that the sum is exact, wherever the viewport lies.
  box.xy = floor((clip * 0.5 + 0.5) * viewportBox.zw * 64.0 + 0.5) / 64.0 + viewportBox.xy;

#ifdef PAPER
  vec2 size = max(packedShape.xy, 1.0) * (magnification / SIZE_STEPS);
  float angle = packedShape.z * (6.2831853 / 65536.0) - 3.1415927;
  vec2 turn = vec2(cos(angle), sin(angle));
  bool mirrored = packedShape.w >= MIRROR_FLAG;
  float fold = (mirrored ? packedShape.w - MIRROR_FLAG : packedShape.w) / FOLD_STEPS;
  // The corner's quadrilateral, less two thirds of each curve's control triangle.
  float away = fold * ((CURL_START + 1.0 - CURL_END) / 6.0 + fold * ((BOTTOM_CONTROL + SIDE_CONTROL) / 3.0));
  // The light's mean over the paper, which lacks the corner where it is brightest.
  float lit = (MEAN_LIGHT * min(size.x, size.y) / max(size.x, size.y) - away) / (1.0 - away);
  tone = vec4(mix(baseColor.rgb, vec3(1.0), max(lit, 0.0) * cornerLight), 1.0) * baseColor.a;
  // The shadow shows through translucent paper.
  tone.a += SHADOW_ALPHA * baseColor.a * (1.0 - baseColor.a);

  vec4 average = mix(tone, vec4(0.0, 0.0, 0.0, SHADOW_ALPHA * baseColor.a), away);
  average = mix(average, vec4(textTint.rgb, 1.0), textTint.a);
  vec2 upright = max(sqrt(turn.x * turn.x * size * size + turn.y * turn.y * size.yx * size.yx), flatEdge);
  average *= size.x * size.y / (upright.x * upright.y);
  box.zw = (upright + flatEdge) * 0.5;
  gl_PointSize = max(2.0 * max(box.z, box.w), 1.0);

#ifdef FLAT
  tone = average / (flatEdge * flatEdge);
  edge = flatEdge;
#else
  if (max(size.x, size.y) <= LARGEST_FLAT) {
    // The same pixels as among flat sprites alone, or one larger note would make its whole cell show as a patch.
    tone = average;
    tint = vec4(0.0);
    curled = 0.0;
    box.zw /= flatEdge;
    axes = vec4(1.0 / flatEdge, 0.0, 0.0, 0.0);
  } else {
    // A side of under a pixel is drawn a pixel wide and that much fainter.
    vec2 drawn = max(size, 1.0);
    float faintness = size.x * size.y / (drawn.x * drawn.y);
    tone *= faintness;
    tint = (vec4(textTint.rgb, 1.0) * faintness - tone) * (textTint.a * (9.0 / 4.0));
    curled = away * (9.0 / 16.0);
    box.zw = drawn * 0.5 + 0.5;
    // With the pixel's own width added, a place on the note has the variance of a uniform −1 … 1 at any size.
    axes = vec4(turn, vec2(mirrored ? -2.0 : 2.0, 2.0) * inversesqrt(drawn * drawn + 1.0));
    vec2 extent = abs(turn.x) * drawn + abs(turn.y) * drawn.yx;
    gl_PointSize = max(extent.x, extent.y) + 1.0;
  }
#endif
#endif

#ifdef MASKS
  maskCenter = vec2(-1.0);
  maskScales = vec3(1.0 / magnification, maskTexel);
  if (packedShape.w == MASK_FLAG) {
    vec2 spans = vec2(mod(packedShape.z, 256.0), floor(packedShape.z / 256.0));
    maskCenter = packedShape.xy + 0.5 + spans * 0.5;
    box.zw = spans * 0.5;
    tone = vec4(baseColor.rgb, 1.0) * baseColor.a;
    gl_PointSize = max(spans.x, spans.y) * magnification + 0.25;
  }
#endif
}
