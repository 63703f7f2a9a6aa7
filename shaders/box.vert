// Box marks, one quad each: box-pool.ts has their records. Lengths are in pixels. A software rasteriser pays for every
// branch, so only with FORMS is there more than rectangles, and only with PATTERNS are there dashes and hatching.
out vec2 point; // from the centre, before the box is turned
flat out vec4 shape; // half the width, half the height, the corners' radius, half the outline's width
flat out vec4 fillColor;
flat out vec4 outlineColor;
#ifdef FORMS
flat out int form;
#endif
#ifdef PATTERNS
flat out vec4 pattern; // the gap between hatch lines, negative if they cross; their width; a dash's length; the period
#endif

void main() {
  ivec2 texel = recordTexel();
  vec4 box = texelFetch(records, texel, 0);
  vec4 pose = texelFetch(records, texel + ivec2(1, 0), 0);
  vec4 colors = texelFetch(records, texel + ivec2(2, 0), 0);

  shape = vec4(abs(box.zw), pose.zw) * magnification;
  // The soft edge reaches half a pixel further, and a corner may be moved by a sixteenth.
  vec2 reach = shape.xy + shape.w + 0.5625;
  point = (corner.xy * 2.0 - 1.0) * reach;
  if (colors.y < 0.0) {
    // One side of an empty rectangle: a band from its outer corners to inner ones that are clear of the outline.
    int turns = int(corner.x - colors.y);
    float band = min(2.0 * shape.w + shape.z + 1.125, min(reach.x, reach.y));
    point = (vec2(turns & 2, (turns + 1) & 2) - 1.0) * (reach - corner.y * band);
  }
  gl_Position = quadPosition(box.xy, pose.xy, point);
  fillColor = vec4(unpackColor(colors.x), 1.0) * max(colors.y, 0.0);
  outlineColor = vec4(unpackColor(colors.z), 1.0) * colors.w;
#ifdef FORMS
  form = box.z < 0.0 ? ELLIPSE : box.w < 0.0 ? DIAMOND : RECTANGLE;
#endif
#ifdef PATTERNS
  pattern = texelFetch(records, texel + ivec2(3, 0), 0) * magnification;
#endif
}
