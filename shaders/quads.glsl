// Comes before the vertex shader of a mark that is one quad. An instance draws QUADS_PER_INSTANCE of them, whose
// records lie in a texture: see quad-records.ts.
in vec3 corner; // x and y are 0 or 1; z counts the quads of an instance

uniform mat3 toClip;
uniform vec4 viewportBox;
uniform float magnification; // pixels per cell unit
uniform vec2 span; // first record, and one past the last
uniform sampler2D records;

int recordNumber() {
  return int(span.x) + gl_InstanceID * QUADS_PER_INSTANCE + int(corner.z);
}

// Where this quad's record starts in `records`. The spare quads of the last instance read any that is there.
ivec2 recordTexel() {
  int record = min(recordNumber(), int(span.y) - 1);
  return ivec2(record % RECORDS_PER_ROW * RECORD_TEXELS, record / RECORDS_PER_ROW);
}

// `centre` is in cell units, `turn` is a cosine and a sine, and `offset` is in pixels before that turn.
vec4 quadPosition(vec2 centre, vec2 turn, vec2 offset) {
  offset /= magnification;
  vec2 turned = vec2(turn.x * offset.x - turn.y * offset.y, turn.y * offset.x + turn.x * offset.y);
  vec4 position = snapPosition(toClip * vec3(centre + turned, 1.0), viewportBox);
  return recordNumber() < int(span.y) ? position : vec4(2.0, 2.0, 0.0, 1.0);
}

vec3 unpackColor(float packedColor) {
  return vec3((ivec3(packedColor) >> ivec3(16, 8, 0)) & 255) / 255.0;
}

