// A quad over the part of a live stroke that has one colour.
in vec2 corner; // from 0 to 1

uniform mat3 toClip;

void main() {
  gl_Position = vec4((toClip * vec3(corner, 1.0)).xy, 0.0, 1.0);
}
