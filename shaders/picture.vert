// One tile's part of a picture. Rectangles are minX, minY, maxX, maxY in turned space: cell space, turned about its
// origin so that the picture is upright.
in vec2 corner;
in vec4 area; // what this quad covers
in vec4 edges; // the whole picture's box
in vec4 toTexels; // turned space to the sheet's texels: a scale, then an offset
in vec4 texels; // from the centre of the tile's first texel to the centre of its last
in vec4 turnAndLook; // the cosine and sine of the picture's rotation, its opacity, and 1 if it is shown dark

uniform mat3 toClip;
uniform vec4 viewportBox;
uniform float magnification;

out vec4 inside; // pixels from each of the picture's sides
out vec2 texel;
flat out vec4 tile;
flat out vec2 look;

void main() {
  mat2 turn = mat2(turnAndLook.x, turnAndLook.y, -turnAndLook.y, turnAndLook.x);
  // Chosen, not mixed, so that neighbouring tiles share their corners exactly and leave no crack.
  vec2 wanted = mix(area.xy, area.zw, equal(corner, vec2(1.0)));
  gl_Position = snapPosition(toClip * vec3(turn * wanted, 1.0), viewportBox);

  // Where the corner has landed, so that snapping does not move the picture.
  vec2 point = ((gl_Position.xy - toClip[2].xy) / vec2(toClip[0].x, toClip[1].y)) * turn;
  inside = vec4(point - edges.xy, edges.zw - point) * magnification;
  texel = point * toTexels.xy + toTexels.zw;
  tile = texels;
  look = turnAndLook.zw;
}
