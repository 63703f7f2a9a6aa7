// Paper and text marks, one quad each: paper-pool.ts has their records. A look comes before this, and with DETAILED
// so does print.vert. All that is constant or linear over a note is worked out here. Lengths are in pixels.
#if defined(BARS) || defined(RASTERS)
out vec2 textPoint; // from the text's top-left: in texels for a raster; in pixels across and rows down for bars
flat out vec4 textArea; // for a raster, its corner and size in the atlas; for bars, width, rows, last row's ends
#endif
#ifdef BARS
flat out vec4 barColor; // times their density and a row's height
flat out float halfPixel; // in rows; 0 for a raster
#endif

void main() {
  ivec2 texel = recordTexel();
  vec4 box = texelFetch(records, texel, 0);
  vec4 pose = texelFetch(records, texel + ivec2(1, 0), 0);
  vec4 colors = texelFetch(records, texel + ivec2(2, 0), 0);
  int flags = int(pose.w);

  vec2 size = box.zw * magnification;
  vec2 point = layOutSheet(size, pose.z, (flags & 1) > 0, (flags & 2) > 0, unpackColor(colors.x), colors.y);
#ifdef DETAILED
  vec4 printed = vec4(flags >> 6, flags >> 2 & 3, flags >> 4 & 3, colors.w);
  layOutPrint(printed, point, size, unpackColor(colors.x), colors.y);
  vec3 flipped = flip(printed, point - size * 0.5, size.x);
  gl_Position = quadPosition(box.xy, pose.xy, flipped.xy) * flipped.z;
#else
  gl_Position = quadPosition(box.xy, pose.xy, point - size * 0.5);
#endif

#if defined(BARS) || defined(RASTERS)
  vec4 window = texelFetch(records, texel + ivec2(3, 0), 0) * magnification;
  vec4 text = texelFetch(records, texel + ivec2(4, 0), 0);
  vec2 extent = max(window.zw - window.xy, 1e-6);
  textArea = vec4(text.xy, text.zw - text.xy);
  textPoint = (point - window.xy) / extent * textArea.zw;
  if (text.x < 0.0) textArea = vec4(0.0);
#endif
#ifdef BARS
  barColor = vec4(0.0);
  halfPixel = 0.0;
  if (text.x < 0.0) {
    float rowHeight = extent.y / -text.x;
    textPoint = (point - window.xy) / vec2(1.0, rowHeight);
    textArea = vec4(extent.x, -text.x, text.yz * extent.x);
    barColor = vec4(unpackColor(colors.z), 1.0) * (text.w * rowHeight);
    halfPixel = 0.5 / rowHeight;
  }
#endif
#ifdef DETAILED
  // A note that is turning keeps its words for the half of the flip that shows them.
  if (faceShown(printed) == BACK) textArea = barColor = vec4(0.0);
#endif
}
