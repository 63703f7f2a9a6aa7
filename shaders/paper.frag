// A sticky note from its numbers alone: shadow, paper, light, then text. BARS and RASTERS say which forms of text
// a draw holds. paper.vert explains the inputs.
in vec2 share;
in vec4 shadowPoint;
flat in vec4 shape;
flat in vec2 shadow;
flat in vec4 paper;
#if defined(BARS) || defined(RASTERS)
in vec2 textPoint;
flat in vec4 textArea;
#endif
#ifdef BARS
flat in vec4 barColor;
flat in float halfPixel;
#endif
#ifdef RASTERS
uniform sampler2D atlas;
uniform float atlasTexel;
#endif

out vec4 color;

// Distance in pixels from the curled edge, positive on the paper.
// In shares of the note from the folded corner, both curves have the form
//   along(t) = reach − 2b·t + a·t²,  across(t) = fold·t²
// and they meet on the diagonal. Solve for t, then measure from the tangent there.
float curlDistance(vec2 size, float fold) {
  bool bottom = share.x > share.y;
  vec2 point = bottom ? share : share.yx;
  vec2 lengths = bottom ? size : size.yx;
  float reach = bottom ? CURL_START : 1.0 - CURL_END;
  float control = fold * (bottom ? BOTTOM_CONTROL : SIDE_CONTROL);
  float b = reach - control;
  float a = b - control + fold;
  float run = clamp(reach - point.x, 0.0, reach - fold);
  // This is also b − a·t, half the curve's speed along the edge.
  float speed = sqrt(max(b * b - a * run, 1e-12));
  float t = run / (b + speed);
  float rise = fold * t;
  float across = rise * (point.x - reach + run) + speed * (point.y - rise * t);
  return across * size.x * size.y / length(vec2(rise, speed) * lengths.yx);
}

// A blurred convex shape is close to the product of its blurred edges.
float shadowCoverage() {
  vec2 past = shadowPoint.zw;
  float corner = shadow.x - length(max(past, 0.0)) - min(max(past.x, past.y), 0.0);
  vec3 edges = clamp(vec3(shadowPoint.xy, corner), 0.0, 1.0);
  edges *= edges * (3.0 - 2.0 * edges);
  return edges.x * edges.y * edges.z;
}

#ifdef BARS
// How many rows' worth of ink the pixel holds. A bar fills the middle half of its row.
float barsInPixel() {
  vec2 ends = clamp(textPoint.y + vec2(-halfPixel, halfPixel), 0.0, textArea.y);
  vec2 row = floor(ends);
  vec2 summed = row + clamp((ends - row) * 2.0 - 0.5, 0.0, 1.0);
  vec2 reach = textPoint.y < textArea.y - 1.0 ? vec2(0.0, textArea.x) : textArea.zw;
  return (summed.y - summed.x) * max(min(textPoint.x + 0.5, reach.y) - max(textPoint.x - 0.5, reach.x), 0.0);
}
#endif

void main() {
  vec2 size = shape.xy;
  vec2 fromFold = share * size;
  vec2 covered = max(min(fromFold + 0.5, size) - max(fromFold - 0.5, 0.0), 0.0);
  float coverage = covered.x * covered.y;
  if (shape.w > 0.0) coverage = clamp(curlDistance(size, shape.w) + 0.5, 0.0, coverage);

  float light = clamp((1.0 - length(fromFold) * shape.z) / (1.0 - LIGHT_CORE), 0.0, 1.0) * LIGHT_STRENGTH;
  vec4 sheet = vec4(paper.rgb + (paper.a - paper.rgb) * light, paper.a);

#ifdef BARS
  vec4 bars = barColor * barsInPixel();
  sheet = bars + sheet * max(1.0 - bars.a, 0.0);
#endif
#ifdef RASTERS
  bool inRaster = all(greaterThan(textPoint, vec2(0.0))) && all(lessThan(textPoint, textArea.zw));
#ifdef BARS
  inRaster = inRaster && halfPixel == 0.0;
#endif
  // The atlas has one level, so it does not matter that derivatives are undefined in a branch.
  vec4 text = vec4(0.0);
  if (inRaster) text = texture(atlas, (textArea.xy + snapTexels(textPoint)) * atlasTexel);
  sheet = text + sheet * (1.0 - text.a);
#endif

  sheet *= coverage;
  color = vec4(sheet.rgb, sheet.a + shadowCoverage() * shadow.y * (1.0 - sheet.a));
}
