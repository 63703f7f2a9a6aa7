// The real look of paper: the part that comes before paper.frag. real-look.vert explains the inputs.
in vec4 place;
in vec4 castPoint;
flat in vec4 shape;
flat in vec4 curl;
flat in vec4 paper;
flat in vec4 shadow;
flat in vec4 shadowShape;

#ifdef DETAILED
in vec3 grain;

// Smooth noise from −1 to 1, with a random value at each whole point.
float noise(vec2 point) {
  uvec2 cell = uvec2(ivec2(floor(point)));
  uvec4 hash = (cell.x + uvec4(0, 1, 0, 1)) * 0x9e3779b1u ^ (cell.y + uvec4(0, 0, 1, 1)) * 0x85ebca6bu;
  hash = (hash ^ hash >> 15) * 0x2c1b3c6du;
  vec4 values = vec4(hash >> 24) / 127.5 - 1.0;
  vec2 share = smoothstep(0.0, 1.0, fract(point));
  vec2 rows = mix(values.xz, values.yw, share.x);
  return mix(rows.x, rows.y, share.y);
}

// Fibres that lie two ways, neither of them along the pixels.
float grainLight() {
  return grain.z * 0.5 * (noise(mat2(0.3, -0.5, 0.2, 0.8) * grain.xy) + noise(mat2(0.9, 0.15, 0.4, -0.35) * grain.xy));
}
#endif

vec4 blankSheet() {
  return paper;
}

// Light moves a colour toward white, and shade toward a deeper tone of itself. Both act on words as on their paper.
vec3 lit(vec4 sheet, float light) {
  return sheet.rgb + light * (light > 0.0 ? 0.82 * paper.a - 0.7 * paper.rgb : sheet.rgb * (1.35 * paper.a - 0.5 * paper.rgb));
}

// Lights the sheet, cuts it to its outline, turns its corner over, and lays it over its shadows.
vec4 finishSheet(vec4 sheet) {
  // The paper's slope is infinite at the crest itself, so it is taken a little inside.
  float inside = max(place.z, 0.25);
  float along = sqrt(min(inside * curl.x, 1.0));
  float rest = 1.0 - along;
  float cubed = rest * rest * rest;
  float slack = curl.y * (1.0 - cubed * rest);
  float cosine = along / (along + curl.w * cubed);
  float sine = sqrt(max(1.0 - cosine * cosine, 0.0));

  // Distances in from the curled edges and from the flap's, measured to their tangents.
  float toTangent = inversesqrt(1.0 + cosine * cosine);
  float spare = (curl.z - abs(place.w)) * cosine;
  float run = inside * cosine + place.z - inside;
  float toCurl = min((spare + run + slack * cosine) * toTangent, place.z);
  float toFlap = (spare - run - FLAP_BEND * slack * cosine) * toTangent;
  vec2 far = shape.xy - place.xy;
  float toEdge = min(toCurl, min(far.x, far.y));

  float nearFlap = clamp(1.0 + toFlap * shadowShape.x, 0.0, 1.0);
  float shade = CREST_SHADE * (1.0 - cosine);
  float light = castPoint.w + SLOPE_LIGHT * sine - shade;
  light += RIM_LIGHT * clamp(1.0 - toEdge * shape.z / RIM_WIDTH, 0.0, 1.0);
  light -= shadowShape.y * nearFlap * nearFlap * min(3.0 * rest * rest, 1.0);
  float onFlap = clamp(toFlap + 0.5, 0.0, min(curl.z, 1.0));
  sheet = mix(sheet, mix(paper, vec4(paper.a), UNDERSIDE_TINT), onFlap);
  sheet.rgb = lit(sheet, mix(light, UNDERSIDE_LIGHT - 1.25 * shade, onFlap));
#ifdef DETAILED
  sheet.rgb += paper.a * grainLight();
#endif
  vec2 covered = max(min(place.xy + 0.5, shape.xy) - max(place.xy - 0.5, 0.0), 0.0);
  sheet *= clamp(toCurl + 0.5, 0.0, covered.x * covered.y);

  // A blurred rectangle is close to the product of its blurred edges. The blur widens where the corner is raised.
  float raised = max(castPoint.z, 0.0);
  vec3 edges = vec3(min(place.x, far.x), castPoint.y, far.y - shadowShape.z) + 0.5 * castPoint.x;
  edges = clamp(edges / (castPoint.x + raised * raised * shadowShape.w), 0.0, 1.0);
  edges *= edges * (3.0 - 2.0 * edges);
  float soft = edges.x * edges.y * edges.z * shadow.a;
  float contact = clamp(1.0 + toEdge * shape.z, 0.0, 1.0);
  contact *= contact * shape.w * cosine;
  return sheet + vec4(shadow.rgb, 1.0) * ((soft + contact - soft * contact) * (1.0 - sheet.a));
}
