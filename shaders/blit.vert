// A texture over the whole viewport, as one triangle.
in vec2 corner;

uniform vec4 source; // texture coordinates of the viewport's bottom-left, and its extent in them

out vec2 point;

void main() {
  gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
  point = source.xy + corner * source.zw;
}
