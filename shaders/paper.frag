// A sticky note from its numbers alone. The look, which comes before this, gives the paper, its light and its shadow.
// BARS and RASTERS say which forms of text a draw holds. paper.vert explains the inputs.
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
  vec4 sheet = blankSheet();
#ifdef DETAILED
  sheet = printOn(sheet);
#endif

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

  color = finishSheet(sheet);
}
