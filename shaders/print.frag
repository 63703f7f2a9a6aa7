// What is printed on paper. print.vert explains the inputs.
in vec4 printPoint;
flat in vec4 ruling;
flat in vec4 printArea;
flat in vec4 printColor;
flat in float flipShade;

// How much of a pixel is covered by a line that far away. It keeps its weight when it is thinner than the pixel.
float lineCoverage(float away, float halfWidth) {
  return max(min(away + 0.5, halfWidth) - max(away - 0.5, -halfWidth), 0.0);
}

float ruleCoverage() {
  vec2 nearest = floor(printPoint.xy / ruling.x + 0.5) * ruling.x;
  vec2 away = abs(printPoint.xy - nearest);
  // No line runs along an edge.
  vec2 isRuled = step(0.5 * ruling.x, nearest) * step(nearest, printArea.xy);
  float across = lineCoverage(away.y, ruling.y) * isRuled.y;
  float down = lineCoverage(away.x, ruling.z) * isRuled.x;
  float spot = lineCoverage(length(away), ruling.w) * min(2.0 * ruling.w, 1.0) * isRuled.x * isRuled.y;
  return across + down - across * down + spot;
}

float eyeCoverage() {
  vec2 point = printPoint.zw;
  const float lidRadius = (1.0 + EYE_OPENING * EYE_OPENING) / (2.0 * EYE_OPENING);
  float toLid = abs(length(abs(point) + vec2(0.0, lidRadius - EYE_OPENING)) - lidRadius);
  float toPupil = max(length(point) - EYE_PUPIL + 0.5 * EYE_LINE_WIDTH, 0.0);
  float toSlash = length(point - clamp(0.5 * (point.x + point.y), -EYE_SLASH, EYE_SLASH));
  return lineCoverage(min(toLid, min(toPupil, toSlash)) * printArea.w, 0.5 * EYE_LINE_WIDTH * printArea.w);
}

vec4 printOn(vec4 sheet) {
  float glue = clamp(printArea.z - printPoint.y + 0.5, 0.0, min(printArea.z, 1.0));
  sheet = mix(sheet, printColor, ruleCoverage() * RULE_ALPHA + glue * GLUE_ALPHA);
  sheet = mix(sheet, printColor, eyeCoverage() * EYE_ALPHA);
  return vec4(sheet.rgb * flipShade, sheet.a);
}
