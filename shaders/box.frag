// A rectangle, ellipse or diamond from its numbers alone: the fill, then the outline. box.vert explains the inputs.
// Each form is symmetric, so it is worked out in the quarter where x and y are both positive.
in vec2 point;
flat in vec4 shape;
flat in vec4 fillColor;
flat in vec4 outlineColor;
#ifdef FORMS
flat in int form;
#endif
#ifdef PATTERNS
flat in vec4 pattern;
#endif

out vec4 color;

const float QUARTER_TURN = 1.5707963;

// The half sides of the sharp figure that, grown by the radius, is the rounded one.
vec2 innerRectangle() {
  return shape.xy - shape.z;
}

float rectangleDistance(vec2 at) {
  vec2 past = at - innerRectangle();
  return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - shape.z;
}

#ifdef FORMS
vec2 innerDiamond() {
  return shape.xy * (1.0 - shape.z * length(shape.xy) / (shape.x * shape.y));
}

// The nearest point of the inner diamond's side: how far it is along that side from the top, and the way from it.
vec3 fromDiamondSide(vec2 at) {
  vec2 inner = innerDiamond();
  vec2 along = normalize(vec2(shape.x, -shape.y));
  vec2 fromTop = at - vec2(0.0, inner.y);
  float run = clamp(dot(fromTop, along), 0.0, length(inner));
  return vec3(run, fromTop - along * run);
}

float diamondDistance(vec2 at) {
  vec2 away = fromDiamondSide(at).yz;
  return length(away) * sign(dot(away, shape.yx)) - shape.z;
}

// The cosine and sine of the nearest point. Each step stands in for the ellipse with its circle of curvature there.
vec2 nearestOnEllipse(vec2 at) {
  vec2 turn = vec2(0.7071);
  vec2 evolute = (shape.x * shape.x - shape.y * shape.y) / vec2(shape.x, -shape.y);
  for (int pass = 0; pass < 3; pass++) {
    vec2 centre = evolute * turn * turn * turn;
    vec2 toPoint = at - centre;
    vec2 onCircle = centre + toPoint * (distance(shape.xy * turn, centre) / max(length(toPoint), 1e-6));
    turn = normalize(clamp(onCircle / shape.xy, 1e-6, 1.0));
  }
  return turn;
}

float ellipseDistance(vec2 at) {
  return distance(at, shape.xy * nearestOnEllipse(at)) * sign(length(at / shape.xy) - 1.0);
}
#endif

#ifdef PATTERNS
// How much of a pixel is covered by stripes of that width, of which one starts at 0.
float stripes(float at, float width, float period) {
  vec2 ends = at + vec2(-0.5, 0.5);
  vec2 whole = floor(ends / period);
  vec2 rest = min(ends - whole * period, width);
  return (whole.y - whole.x) * width + rest.y - rest.x;
}

float hatching() {
  vec2 fromCorner = (point + shape.xy) * 0.70710678;
  float rising = stripes(fromCorner.y + fromCorner.x + pattern.y * 0.5, pattern.y, abs(pattern.x));
  float falling = stripes(fromCorner.y - fromCorner.x + pattern.y * 0.5, pattern.y, abs(pattern.x));
  return pattern.x > 0.0 ? rising : rising + falling - rising * falling;
}

// The length of the ellipse from the top to that angle, by two-point Gauss quadrature on four pieces.
float ellipseArc(float angle) {
  float sum = 0.0;
  for (int node = 0; node < 8; node++) {
    float at = angle * 0.25 * (float(node / 2) + (node % 2 == 0 ? 0.21132487 : 0.78867513));
    sum += length(shape.xy * vec2(cos(at), sin(at)));
  }
  return sum * angle / 8.0;
}

// The length of a quarter of the edge; how far along that, from the top, the nearest point lies; and how far from
// the top the dashes start, clockwise. They start where `boxPath` does.
vec3 edgeMeasures(vec2 at) {
  float arc = shape.z * QUARTER_TURN;
  if (form == ELLIPSE) {
    vec2 turn = nearestOnEllipse(at);
    float quarter = ellipseArc(QUARTER_TURN);
    return vec3(quarter, ellipseArc(atan(turn.x, turn.y)), quarter);
  }
  if (form == DIAMOND) {
    vec3 side = fromDiamondSide(at);
    vec2 outward = dot(side.yz, shape.yx) > 0.0 ? side.yz : shape.yx;
    float run = side.x + shape.z * atan(outward.x, outward.y);
    return vec3(length(innerDiamond()) + arc, run, -shape.z * atan(shape.y, shape.x));
  }
  vec2 inner = innerRectangle();
  vec2 past = at - inner;
  float quarter = inner.x + inner.y + arc;
  float run = past.y > past.x ? at.x : quarter - at.y;
  if (min(past.x, past.y) > 0.0) run = inner.x + shape.z * atan(past.x, past.y);
  return vec3(quarter, run, -inner.x - arc);
}

// The point of a rectangle's or a diamond's edge that lies that far from the top, clockwise.
vec2 edgePoint(float around, float quarter) {
  float quarters = mod(around / quarter, 4.0);
  float run = quarter * (1.0 - abs(mod(quarters, 2.0) - 1.0));
  vec2 inner = form == DIAMOND ? innerDiamond() : innerRectangle();
  vec2 sharp = min(vec2(run, quarter - run), inner);
  float straight = inner.x;
  if (form == DIAMOND) {
    straight = clamp(run - shape.z * atan(shape.y, shape.x), 0.0, length(inner));
    sharp = vec2(0.0, inner.y) + normalize(vec2(shape.x, -shape.y)) * straight;
  }
  float angle = clamp((run - straight) / max(shape.z, 1e-6), 0.0, QUARTER_TURN);
  vec2 signs = vec2(quarters < 2.0 ? 1.0 : -1.0, abs(quarters - 2.0) < 1.0 ? 1.0 : -1.0);
  return (sharp + shape.z * vec2(sin(angle), cos(angle))) * signs;
}

// What is left of a solid outline's coverage once it is cut into dashes with round ends.
float dashed(float solid, float fromEdge) {
  vec3 measures = edgeMeasures(abs(point));
  float quarter = measures.x;
  float fromTop = point.y < 0.0 ? measures.y : 2.0 * quarter - measures.y;
  float along = mod((point.x < 0.0 ? -fromTop : fromTop) - measures.z, 4.0 * quarter);
  // The ends of a fine line have no shape to see, so each is taken as a square one of the same area.
  float cap = shape.w * QUARTER_TURN * 0.5;
  if (shape.w < 0.75) return solid * stripes(along + cap, min(pattern.z + 2.0 * cap, pattern.w), pattern.w);

  float start = floor(along / pattern.w) * pattern.w;
  vec2 gap = vec2(start + pattern.z, min(start + pattern.w, 4.0 * quarter));
  if (along <= gap.x) return solid;
  float fromEnd = length(vec2(min(along - gap.x, gap.y - along), fromEdge));
  if (form != ELLIPSE) {
    gap += measures.z;
    fromEnd = min(distance(point, edgePoint(gap.x, quarter)), distance(point, edgePoint(gap.y, quarter)));
  }
  return clamp(shape.w + 0.5 - fromEnd, 0.0, solid);
}
#endif

void main() {
  vec2 at = abs(point);
  // In pixels, and negative inside.
  float fromEdge = rectangleDistance(at);
  // The rectangle's exact share of the pixel keeps a box that is thinner than a pixel from coming out too dark.
  vec2 covered = clamp(shape.xy + 0.5 - at, vec2(0.0), min(2.0 * shape.xy, 1.0));
  float fill = covered.x * covered.y;
#ifdef FORMS
  if (form != RECTANGLE) {
    fromEdge = form == ELLIPSE ? ellipseDistance(at) : diamondDistance(at);
    // Within a pixel or so, all that shows of a form is its share of the rectangle.
    fill *= mix(form == ELLIPSE ? 0.785 : 0.5, 1.0, clamp(min(shape.x, shape.y) * 2.0 - 0.5, 0.0, 1.0));
  }
#endif
  fill = clamp(0.5 - fromEdge, 0.0, fill);
  float outline = clamp(shape.w + 0.5 - abs(fromEdge), 0.0, min(2.0 * shape.w, 1.0));
#ifdef PATTERNS
  if (pattern.x != 0.0) fill *= hatching();
  if (pattern.w > 0.0 && outline > 0.0) outline = dashed(outline, fromEdge);
#endif
  color = outlineColor * outline + fillColor * (fill * (1.0 - outlineColor.a * outline));
}
