// The board's own ruling: see board-grid.ts. A dot is one point, and with LINES a line is two triangles.
uniform vec4 lattice; // the first dot in pixels from the viewport's top-left, the spacing, dots in a row
uniform vec4 style; // the first dot's place between major dots, the radius, the minor dots' strength
uniform vec4 viewportBox;
uniform vec4 dotColor;
#ifdef LINES
uniform int rows; // the lines across come first, and any others run down
flat out vec2 across; // the direction in which a line is thin
#endif

flat out vec3 disc;
flat out vec4 tone;

void main() {
#ifdef LINES
  int line = gl_VertexID / 6;
  across = line < rows ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  ivec2 place = ivec2(line - rows, line);
  bool major = (place + ivec2(style.xy)) * ivec2(across) % MAJOR_EVERY == ivec2(0);
#else
  int columns = int(lattice.w);
  ivec2 place = ivec2(gl_VertexID % columns, gl_VertexID / columns);
  bool major = (place + ivec2(style.xy)) % MAJOR_EVERY == ivec2(0);
#endif
  vec2 point = lattice.xy + vec2(place) * lattice.z;
  point.y = viewportBox.w - point.y;
  disc = vec3(viewportBox.xy + point, style.z);
  tone = dotColor * (major ? 1.0 : style.w);

#ifdef LINES
  int number = gl_VertexID % 6 - gl_VertexID % 6 / 3 * 2;
  vec2 corner = vec2(number & 1, number >> 1);
  point = mix(corner * viewportBox.zw, point + (2.0 * corner - 1.0) * (style.z + 0.5), across);
#endif
  gl_Position = vec4(point / viewportBox.zw * 2.0 - 1.0, 0.0, 1.0);
  gl_PointSize = 2.0 * style.z + 1.0;
}
