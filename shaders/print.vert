// What is printed on paper, and the flip that turns it over. Lengths are in pixels. `printed` holds the ruling's number
// + 4 × its rows, the face, the face that it is turning from, and when that flip ends.
uniform float clock;

out vec4 printPoint; // from the paper's top-left; and from the middle of the eye, in its size
flat out vec4 ruling; // the pitch; half the width of a line across, and of a line down; the radius of a dot
flat out vec4 printArea; // the corner past which nothing is ruled; the height of the glue; the size of the eye
flat out vec4 printColor;
flat out float flipShade;

// How far the viewer is from a turning note, in its widths.
const float VIEW_DISTANCE = 3.5;

// From 0 to 1, slow at both ends.
float flipProgress(vec4 printed) {
  return 1.0 - smoothstep(0.0, FLIP_MS, printed.w - clock);
}

float faceShown(vec4 printed) {
  return flipProgress(printed) < 0.5 ? printed.z : printed.y;
}

// The note turns until it is edge on, and comes back from the other side with its new face.
float flipAngle(vec4 printed) {
  float progress = flipProgress(printed);
  return 3.1415927 * (progress - step(0.5, progress));
}

// Takes an offset from the note's centre to where it is seen, and its distance. The near edge keeps its length, so the
// note stays within its bounds.
vec3 flip(vec4 printed, vec2 offset, float width) {
  if (printed.w <= clock) return vec3(offset, 1.0);
  float angle = flipAngle(printed);
  float away = 1.0 + (0.5 * abs(sin(angle)) - sin(angle) * offset.x / width) / VIEW_DISTANCE;
  return vec3(offset * vec2(cos(angle), 1.0) / away, away);
}

void layOutPrint(vec4 printed, vec2 point, vec2 size, vec3 color, float alpha) {
  float side = min(size.x, size.y);
  float face = faceShown(printed);
  bool isDark = dot(color, vec3(0.2126, 0.7152, 0.0722)) < DARK_PAPER;
  float pitch = side / max(floor(printed.x / 4.0), 1.0);
  float eye = side * (face == BACK ? EYE_SIZE : PEEKED_EYE_SIZE);
  float glue = GLUE_HEIGHT * side;
  printPoint = vec4(point, (point - 0.5 * vec2(size.x, face == BACK ? size.y : glue)) / eye);
  flipShade = printed.w <= clock ? 1.0 : mix(0.7, 1.0, cos(flipAngle(printed)));

  // 1 is lined, 2 squared and 3 dotted. A label has no paper to be ruled.
  float kind = face == FRONT && alpha > 0.0 ? mod(printed.x, 4.0) : 0.0;
  ruling = vec4(pitch, vec2(kind == 1.0 || kind == 2.0, kind == 2.0) * (0.5 * RULE_WIDTH * pitch), 0.0);
  ruling.w = float(kind == 3.0) * RULE_DOT_RADIUS * pitch;
  printArea = vec4(size - 0.25 * pitch, vec2(glue * sign(alpha), eye) * float(face != FRONT));
  vec3 tone = isDark ? vec3(1.0) : face == FRONT ? RULE_COLOR : vec3(0.0);
  // A label may lie on any colour.
  printColor = vec4(alpha > 0.0 ? tone : vec3(0.5), 1.0);
}
