// Triangles of ink: see ink-vertices.ts.
in vec3 place; // x and y in cell units, and a ribbon's radius, or minus half a mesh's mean width
in vec2 extrude; // which way the vertex moves to make room for the soft edge
in vec4 inkColor;
in vec2 depthAndSide; // the depth that the stroke claims, and the side of the line: 0, 1 or 2

uniform mat3 toClip;
uniform vec4 viewportBox;
uniform float magnification;

out vec3 edge; // in pixels: how far across, where coverage ends, and the most that a pixel can be covered
flat out vec4 tone;
flat out float depth;

void main() {
  float radius = place.z * magnification;
  float reach = max(radius, 0.0) + 0.5;
  vec2 point = place.xy + extrude * (reach / EXTRUDE_STEPS / magnification);
  gl_Position = snapPosition(toClip * vec3(point, 1.0), viewportBox);

  float ramp = radius < 0.0 ? 1.0 : reach;
  edge = vec3((depthAndSide.y - 1.0) * ramp, ramp, min(2.0 * abs(radius), 1.0));
  tone = vec4(inkColor.rgb, 1.0) * inkColor.a;
  depth = depthAndSide.x / 65535.0;
}
