// Comes before every shader, after the version line and the numbers of paper-shape.ts.
// Colours that leave a fragment shader are premultiplied. A pixel is a device pixel unless it says otherwise.
precision highp float;
precision highp int;
precision highp sampler2D;

// Rounds to a sixteenth of a texel, which any GPU holds exactly, so that a picture is filtered alike wherever in an
// atlas it lies.
vec2 snapTexels(vec2 point) {
  return floor(point * 16.0 + 0.5) / 16.0;
}

// A position on the coarsest grid that a rasteriser may have, a sixteenth of a pixel. Left to the rasteriser, the
// rounding would depend on where the viewport lies, and reused pixels would differ from fresh ones.
vec4 snapPosition(vec3 clip, vec4 viewportBox) {
  vec2 steps = viewportBox.zw * 8.0;
  return vec4(floor(clip.xy * steps + 0.5) / steps, 0.0, 1.0);
}
