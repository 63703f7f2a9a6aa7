// Triangles of ink: see ink-vertices.ts. With ARCS, some are arc patches: see arc-patch.ts.
in vec3 place; // x and y in cell units, and a ribbon's radius, or minus half a mesh's mean width
in vec2 extrude; // which way the vertex moves to make room for the soft edge
in vec4 inkColor;
in vec2 depthAndSide; // the depth that the stroke claims, and the side of the line: 0, 1 or 2
#ifdef ARCS
in vec4 offsetAndPlanes; // in cell units, and all 0 outside a patch
in vec2 arcBends;
#endif

uniform mat3 toClip;
uniform vec4 viewportBox;
uniform float magnification;

#ifdef ARCS
out vec4 edges; // the offset from a patch's middle, and the coverage that each side gives before it is bent
flat out vec2 bends;
#else
out vec3 edge; // in pixels: how far across, where coverage ends, and the most that a pixel can be covered
#endif
flat out vec4 tone;

void main() {
  float radius = place.z * magnification;
  float reach = max(radius, 0.0) + 0.5;
  vec2 point = place.xy + extrude * (reach / EXTRUDE_STEPS / magnification);
  gl_Position = snapPosition(toClip * vec3(point, 1.0), viewportBox);
  // The depth test passes only where this differs, so a stroke paints each pixel once.
  gl_Position.z = depthAndSide.x * (2.0 / 65535.0) - 1.0;

  float ramp = radius < 0.0 ? 1.0 : reach;
  float across = (depthAndSide.y - 1.0) * ramp;
  float most = min(2.0 * abs(radius), 1.0);
  tone = vec4(inkColor.rgb, 1.0) * inkColor.a;
#ifdef ARCS
  vec2 sides = depthAndSide.y == PATCH_SIDE ? offsetAndPlanes.zw * magnification + 0.5 : ramp + vec2(across, -across);
  // Coverage is counted in shares of the most, which saves the pixels one number.
  most = max(most, 1e-3);
  edges = vec4(offsetAndPlanes.xy, sides / most);
  bends = arcBends * (magnification / most);
  tone *= most;
#else
  edge = vec3(across, ramp, most);
#endif
}
