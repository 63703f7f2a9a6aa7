// Paper and text marks, one quad each: paper-pool.ts has their records.
// All that is constant or linear over a note is worked out here. Lengths are in pixels.
uniform float lift;

out vec2 share; // of the width and the height, from the folded corner
out vec4 shadowPoint; // in widths of the blur: inside the top and the far side, and past the corner's centre
flat out vec4 shape; // width, height, 1 / shorter side, fold
flat out vec2 shadow; // its corner's radius in widths of the blur, and its alpha
flat out vec4 paper;
#if defined(BARS) || defined(RASTERS)
out vec2 textPoint; // from the text's top-left: in texels for a raster; in pixels across and rows down for bars
flat out vec4 textArea; // for a raster, its corner and size in the atlas; for bars, width, rows, last row's ends
#endif
#ifdef BARS
flat out vec4 barColor; // times their density and a row's height
flat out float halfPixel; // in rows; 0 for a raster
#endif

// The radius of the circular corner that best fits the shadow's curve, as a share of the shorter side.
const float SHADOW_RADIUS = 0.131;
// A smoothstep this many σ wide is within 2% of the Gaussian's integral, which is under 1/255 of the picture.
const float BLUR_WIDTH = 4.4;

void main() {
  ivec2 texel = recordTexel();
  vec4 box = texelFetch(records, texel, 0);
  vec4 pose = texelFetch(records, texel + ivec2(1, 0), 0);
  vec4 colors = texelFetch(records, texel + ivec2(2, 0), 0);

  vec2 size = box.zw * magnification;
  float side = min(size.x, size.y);
  float margin = max(0.75, side * mix(SHADOW_REACH, LIFTED_REACH, lift) * sign(colors.y));
  vec2 point = mix(vec2(-margin), size + margin, corner.xy);
  gl_Position = quadPosition(box.xy, pose.xy, point - size * 0.5);

  vec2 fromFold = vec2(pose.w > 0.0 ? size.x - point.x : point.x, size.y - point.y);
  share = fromFold / size;
  shape = vec4(size, 1.0 / side, pose.z);
  paper = vec4(unpackColor(colors.x), 1.0) * colors.y;

  // A pixel's own width adds a twelfth to the variance of the blur.
  float sigma = side * mix(SHADOW_SIGMA, LIFTED_SIGMA, lift);
  float blur = BLUR_WIDTH * sqrt(sigma * sigma + 1.0 / 12.0);
  float radius = SHADOW_RADIUS * side;
  vec2 under = fromFold + vec2(0.0, lift * LIFTED_DROP * side);
  float belowTop = size.y - under.y - SHADOW_DROP * side * (1.0 - share.x);
  shadowPoint = vec4(vec2(belowTop, size.x - under.x) / blur + 0.5, (radius - under) / blur);
  shadow = vec2(radius / blur + 0.5, mix(SHADOW_ALPHA, LIFTED_ALPHA, lift) * colors.y);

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
    barColor = vec4(unpackColor(colors.z), 1.0) * (colors.w * rowHeight);
    halfPixel = 0.5 / rowHeight;
  }
#endif
}
