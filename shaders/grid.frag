flat in vec3 disc;
flat in vec4 tone;
#ifdef LINES
flat in vec2 across;
#else
const vec2 across = vec2(1.0);
#endif

out vec4 color;

void main() {
  color = tone * clamp(disc.z + 0.5 - length((gl_FragCoord.xy - disc.xy) * across), 0.0, 1.0);
}
