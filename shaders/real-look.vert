// The real look of paper: the part that comes before paper.vert. docs/paper.md has its formulas. Lengths are in pixels.
uniform float lift;
uniform vec4 shadowTone; // the colour that shadows tend to, and their strength

out vec4 place; // across and up from the curled corner; inside the crest, and along it
out vec4 castPoint; // the cast shadow's blur; above its bottom; how far into the raised corner; and the bow's light
flat out vec4 shape; // width, height, 1 / the contact shadow's width, and its alpha
flat out vec4 curl; // 1 / the bend's length, its slack, the flap's length, and its steepness
flat out vec4 paper;
flat out vec4 shadow;
flat out vec4 shadowShape; // 1 / the reach of the flap's shadow, its depth; the cast shadow's inset, its blur under the curl
#ifdef DETAILED
uniform float pixelsPerUnit;
out vec3 grain; // the place in its cells, and its strength
#endif

// What is lifted casts a shadow that is blurred and dropped by this much more, in shares of the shorter side.
const float LIFT_BLUR = 0.12;
const float LIFT_DROP = 0.05;
// A finer contact shadow would fall between pixels. It is drawn this wide, and fainter.
const float FINEST_CONTACT = 1.2;

// Sets the outputs, and returns this corner of the quad, from the paper's top-left.
vec2 layOutSheet(vec2 size, float fold, bool isMirrored, bool isOnDark, vec3 color, float alpha) {
  float side = min(size.x, size.y);
  float contact = max(CONTACT_WIDTH * side, FINEST_CONTACT);
  vec2 blur = (vec2(TOP_BLUR, BOTTOM_BLUR) + lift * LIFT_BLUR) * side + 1.0;
  vec2 drop = (vec2(CAST_INSET, CAST_DROP) + lift * LIFT_DROP) * side;
  // The quad reaches only as far as the shadows do: at the sides, above and below.
  vec3 margins = max(vec3(0.55 * blur.y, 0.5 * blur.x - drop.x, 0.55 * blur.y + drop.y), contact) * sign(alpha);
  margins = max(margins, 0.75);
  vec2 point = mix(-margins.xy, size + margins.xz, corner.xy);
  vec2 fromFold = vec2(isMirrored ? size.x - point.x : point.x, size.y - point.y);

  float crest = CREST_PER_FOLD * fold * side;
  float flap = crest * FLAP_SHARE * smoothstep(0.0, FULL_FLAP_FOLD, fold);
  float bend = (BEND_LENGTH + BEND_PER_FOLD * fold) * side;
  vec2 diagonal = vec2(fromFold.x + fromFold.y, fromFold.x - fromFold.y) * sqrt(0.5);
  place = vec4(fromFold, diagonal.x - crest, diagonal.y);
  curl = vec4(1.0 / bend, crest - flap, flap, 2.0 * (crest - flap) / bend);

  float down = point.y / size.y;
  float raised = 1.0 - diagonal.x / (2.0 * crest + 0.25 * side);
  castPoint = vec4(mix(blur.x, blur.y, down), fromFold.y + drop.y, raised, BOW_LIGHT * (down - 0.5));

  vec4 tone = isOnDark ? vec4(0.0, 0.0, 0.0, DARK_SHADOW) : shadowTone;
  float contactAlpha = CONTACT_ALPHA * sqrt(CONTACT_WIDTH * side / contact) * (1.0 - 0.6 * lift);
  shape = vec4(size, 1.0 / contact, contactAlpha * tone.a * alpha);
  paper = vec4(color * MATT_GAIN + MATT_FLOOR, 1.0) * alpha;
  shadow = vec4(tone.rgb, CAST_ALPHA * tone.a * alpha);
  shadowShape = vec4(1.0 / (0.5 * flap + 1.0), FLAP_SHADOW * min(flap / (0.02 * side), 1.0), drop.x, 1.35 * crest);
#ifdef DETAILED
  float cell = min(side, GRAIN_SIDE * pixelsPerUnit) / GRAIN_CELLS;
  grain = vec3(point / cell, GRAIN_LIGHT * smoothstep(1.0, 3.0, cell));
#endif
  return point;
}
