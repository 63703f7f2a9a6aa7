import fragment from '../../../shaders/grid.frag?raw'
import vertex from '../../../shaders/grid.vert?raw'
import { readChoice } from '../../fields/readers.js'
import { expand, type Bounds } from '../../geometry/bounds.js'
import { RULINGS, type Ruling } from '../../marks/paper.js'
import { USUAL_PITCH } from '../../marks/paper-print.js'
import { prop, type Gpu, type Program } from '../gpu/gpu.js'
import { premultiply, type Palette } from '../palette.js'
import { boxOf, toBoard, type Target, type View } from '../view.js'

/** Dots and lines lie the usual pitch of ruled paper apart, times a power of this. */
const MAJOR_EVERY = 4
// In CSS pixels. The dots between the major ones fade in over this range of spacings.
const NEAREST = 10
const FULL_FROM = 24

const programOf = (hasLines: boolean): Program => ({
  vert: vertex,
  frag: fragment,
  defines: { MAJOR_EVERY: `${MAJOR_EVERY}`, ...(hasLines && { LINES: '' }) },
  uniforms: ['lattice', 'style', 'viewportBox', 'dotColor', 'rows'],
  config: () => ({ primitive: hasLines ? 'triangles' : 'points', count: prop('count') }),
})
const DOTS = { program: /* @__PURE__ */ programOf(false), radius: 1, strength: 0.17 }
const LINES = { program: /* @__PURE__ */ programOf(true), radius: 0.5, strength: 0.11 }

export function readGrid(value: unknown = false): Ruling | undefined {
  if (typeof value === 'boolean') return value ? 'dotted' : undefined
  return readChoice('grid', value, RULINGS)
}

export function drawBoardGrid(
  { gpu, palette }: { gpu: Gpu; palette: Palette },
  ruling: Ruling,
  view: View,
  pixelRatio: number,
  pixels: Bounds,
  target: Target,
): void {
  const zoom = view.scale / pixelRatio
  const spacing =
    USUAL_PITCH * MAJOR_EVERY ** Math.ceil(Math.log(NEAREST / zoom / USUAL_PITCH) / Math.log(MAJOR_EVERY))
  const minorStrength = Math.min((spacing * zoom - NEAREST) / (FULL_FROM - NEAREST), 1)

  const pen = ruling === 'dotted' ? DOTS : LINES
  const radius = pen.radius * pixelRatio
  const viewport = expand(pixels, Math.ceil(radius) + 1)
  const region = toBoard(view, viewport)
  const [column, row] = [region.minX, region.minY].map((position) => Math.ceil(position / spacing))
  const columns = Math.floor(region.maxX / spacing) - column + 1
  const rows = Math.floor(region.maxY / spacing) - row + 1
  const count = { dotted: columns * rows, lined: rows, squared: columns + rows }[ruling]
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
    dotColor: premultiply([shade, shade, shade, pen.strength]),
    rows,
    count: pen === DOTS ? count : 6 * count,
  }
  gpu.draw(pen.program, props, count * 2)
}
