import fragment from '../../../shaders/grid.frag?raw'
import vertex from '../../../shaders/grid.vert?raw'
import { expand, type Bounds } from '../../geometry/bounds.js'
import { prop, type Gpu, type Program } from '../gpu/gpu.js'
import { premultiply, type Palette } from '../palette.js'
import { boxOf, toBoard, type Target, type View } from '../view.js'

/** Dots lie this many board units apart, times a power of MAJOR_EVERY. */
const BASE_SPACING = 25
const MAJOR_EVERY = 4
// In CSS pixels. The dots between the major ones fade in over this range of spacings.
const NEAREST = 10
const FULL_FROM = 24
const RADIUS = 1
const STRENGTH = 0.17

const DOTS: Program = {
  vert: vertex,
  frag: fragment,
  defines: { MAJOR_EVERY: `${MAJOR_EVERY}` },
  uniforms: ['lattice', 'style', 'viewportBox', 'dotColor'],
  config: () => ({ primitive: 'points', count: prop('count') }),
}

export function drawDotGrid(
  { gpu, palette }: { gpu: Gpu; palette: Palette },
  view: View,
  pixelRatio: number,
  pixels: Bounds,
  target: Target,
): void {
  const zoom = view.scale / pixelRatio
  const spacing =
    BASE_SPACING * MAJOR_EVERY ** Math.ceil(Math.log(NEAREST / zoom / BASE_SPACING) / Math.log(MAJOR_EVERY))
  const minorStrength = Math.min((spacing * zoom - NEAREST) / (FULL_FROM - NEAREST), 1)

  const radius = RADIUS * pixelRatio
  const viewport = expand(pixels, Math.ceil(radius) + 1)
  const region = toBoard(view, viewport)
  const [column, row] = [region.minX, region.minY].map((position) => Math.ceil(position / spacing))
  const columns = Math.floor(region.maxX / spacing) - column + 1
  const count = columns * (Math.floor(region.maxY / spacing) - row + 1)
  if (count <= 0) return

  const [red, green, blue, alpha] = palette.clearColor
  const shade = 0.2126 * red + 0.7152 * green + 0.0722 * blue + (1 - alpha) < 0.5 ? 255 : 0
  const box = boxOf(target, viewport)
  const sinceMajor = (place: number): number => place - Math.floor(place / MAJOR_EVERY) * MAJOR_EVERY
  const props = {
    framebuffer: target.framebuffer,
    viewport: box,
    scissor: boxOf(target, pixels),
    viewportBox: [box.x, box.y, box.width, box.height],
    lattice: [
      (column * spacing - region.minX) * view.scale,
      (row * spacing - region.minY) * view.scale,
      spacing * view.scale,
      columns,
    ],
    style: [sinceMajor(column), sinceMajor(row), radius, minorStrength],
    dotColor: premultiply([shade, shade, shade, STRENGTH]),
    count,
  }
  gpu.draw(DOTS, props, count * 2)
}
