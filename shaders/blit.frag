in vec2 point;

uniform sampler2D image;

out vec4 color;

void main() {
  color = texture(image, point);
}
