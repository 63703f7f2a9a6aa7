// The classic look of paper: the part that comes before paper.vert. Lengths are in pixels.
uniform float lift;

out vec2 share; // of the width and the height, from the folded corner
out vec4 shadowPoint; // in widths of the blur: inside the top and the far side, and past the corner's centre
flat out vec4 shape; // width, height, 1 / shorter side, fold
flat out vec2 shadow; // its corner's radius in widths of the blur, and its alpha
flat out vec4 paper;

// The radius of the circular corner that best fits the shadow's curve, as a share of the shorter side.
const float SHADOW_RADIUS = 0.131;
// A smoothstep this many σ wide is within 2% of the Gaussian's integral, which is under 1/255 of the picture.
const float BLUR_WIDTH = 4.4;

// Sets the outputs, and returns this corner of the quad, from the paper's top-left.
vec2 layOutSheet(vec2 size, float fold, bool isMirrored, bool isOnDark, vec3 color, float alpha) {
  float side = min(size.x, size.y);
  float margin = max(0.75, side * mix(SHADOW_REACH, LIFTED_REACH, lift) * sign(alpha));
  vec2 point = mix(vec2(-margin), size + margin, corner.xy);

  vec2 fromFold = vec2(isMirrored ? size.x - point.x : point.x, size.y - point.y);
  share = fromFold / size;
  shape = vec4(size, 1.0 / side, fold);
  paper = vec4(color, 1.0) * alpha;

  // A pixel's own width adds a twelfth to the variance of the blur.
  float sigma = side * mix(SHADOW_SIGMA, LIFTED_SIGMA, lift);
  float blur = BLUR_WIDTH * sqrt(sigma * sigma + 1.0 / 12.0);
  float radius = SHADOW_RADIUS * side;
  vec2 under = fromFold + vec2(0.0, lift * LIFTED_DROP * side);
  float belowTop = size.y - under.y - SHADOW_DROP * side * (1.0 - share.x);
  shadowPoint = vec4(vec2(belowTop, size.x - under.x) / blur + 0.5, (radius - under) / blur);
  shadow = vec2(radius / blur + 0.5, mix(SHADOW_ALPHA, LIFTED_ALPHA, lift) * alpha);
  return point;
}
