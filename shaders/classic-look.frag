// The classic look of paper: the part that comes before paper.frag. classic-look.vert explains the inputs.
in vec2 share;
in vec4 shadowPoint;
flat in vec4 shape;
flat in vec2 shadow;
flat in vec4 paper;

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

// The paper before anything is printed or written on it.
vec4 blankSheet() {
  float light = clamp((1.0 - length(share * shape.xy) * shape.z) / (1.0 - LIGHT_CORE), 0.0, 1.0) * LIGHT_STRENGTH;
  return vec4(paper.rgb + (paper.a - paper.rgb) * light, paper.a);
}

// Cuts the sheet to its outline, and lays it over its shadow.
vec4 finishSheet(vec4 sheet) {
  vec2 size = shape.xy;
  vec2 fromFold = share * size;
  vec2 covered = max(min(fromFold + 0.5, size) - max(fromFold - 0.5, 0.0), 0.0);
  float coverage = covered.x * covered.y;
  if (shape.w > 0.0) coverage = clamp(curlDistance(size, shape.w) + 0.5, 0.0, coverage);
  sheet *= coverage;
  return vec4(sheet.rgb, sheet.a + shadowCoverage() * shadow.y * (1.0 - sheet.a));
}
