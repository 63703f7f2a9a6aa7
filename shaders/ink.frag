// ink.vert explains the inputs.
#ifdef ARCS
in vec4 edges;
flat in vec2 bends;
#else
in vec3 edge;
#endif
flat in vec4 tone;

out vec4 color;

void main() {
#ifdef ARCS
  vec2 sides = edges.zw + bends * dot(edges.xy, edges.xy);
  float coverage = min(sides.x, sides.y);
  // The empty part of a patch must not claim a pixel that another part of its stroke covers.
  if (coverage <= 0.0) discard;
  color = tone * min(coverage, 1.0);
#else
  color = tone * clamp(edge.y - abs(edge.x), 0.0, edge.z);
#endif
}
