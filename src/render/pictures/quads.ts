import type { Buffer } from 'regl'
import fragment from '../../../shaders/picture.frag?raw'
import vertex from '../../../shaders/picture.vert?raw'
import { expand, type Bounds, type Point } from '../../geometry/bounds.js'
import { boardToBox, type Box } from '../../geometry/box.js'
import { attributesOf, prop, type Gpu, type Program } from '../gpu/gpu.js'
import { Texture } from '../gpu/texture.js'
import type { CellSpace, Pass } from '../marks/pool.js'
import { overlap } from '../rectangles.js'
import type { Slot } from './sheets.js'

/** The part of a picture that one tile draws. */
export interface Quad {
  /** The whole picture's, in board space. */
  box: Box
  /** In the box's own space. It may reach past the box. */
  area: Bounds
  opacity: number
  /** Whether it is part of a PDF's page. */
  isPage?: boolean
  /** The sheet's texel at a point of the box is offset + scale × point. Without one, the quad is blank. */
  sample?: Slot & { scale: Point; offset: Point }
}

/** What shows while a picture is decoded, and behind a placeholder's sign. */
const BLANK_COLOR = [232, 232, 229, 255]
/** No cell reaches this far from its origin, in its own units. Quads are cut off there, which keeps float32 precise. */
const REACH = expand({ minX: 0, minY: 0, maxX: 0, maxY: 0 }, 2048)
const ATTRIBUTES = ['area', 'edges', 'toTexels', 'texels', 'turnAndLook']

const PROGRAM: Program = {
  vert: vertex,
  frag: fragment,
  uniforms: ['toClip', 'viewportBox', 'magnification', 'sheet'],
  config: (regl) => ({
    attributes: {
      corner: regl.buffer([0, 0, 1, 0, 0, 1, 1, 1]),
      ...attributesOf(
        16 * ATTRIBUTES.length,
        Object.fromEntries(ATTRIBUTES.map((name, at) => [name, { offset: 16 * at, size: 4, divisor: 1 }])),
      ),
    },
    primitive: 'triangle strip',
    count: 4,
    instances: prop('instances'),
  }),
}

const sides = ({ minX, minY, maxX, maxY }: Bounds): number[] => [minX, minY, maxX, maxY]

/** A quad's attributes, as picture.vert describes them, or none if it lies out of reach. */
function pack(
  { box, area, opacity, isPage, sample }: Quad,
  space: CellSpace,
  magnification: number,
  isInkLight: boolean,
): number[] {
  const origin = boardToBox(box, space)
  const turned = ({ minX, minY, maxX, maxY }: Bounds): Bounds => ({
    minX: (minX - origin.x) * space.scale,
    minY: (minY - origin.y) * space.scale,
    maxX: (maxX - origin.x) * space.scale,
    maxY: (maxY - origin.y) * space.scale,
  })
  const edges = overlap(turned({ minX: 0, minY: 0, maxX: box.width, maxY: box.height }), REACH)
  const drawn = edges && overlap(turned(area), expand(edges, 1 / magnification))
  if (!edges || !drawn) return []
  const {
    scale = { x: 0, y: 0 },
    offset = scale,
    texels = { minX: 0, minY: 0, maxX: 1, maxY: 1 },
  } = sample ?? {}
  return [
    ...sides(drawn),
    ...sides(edges),
    ...[
      scale.x / space.scale,
      scale.y / space.scale,
      offset.x + scale.x * origin.x,
      offset.y + scale.y * origin.y,
    ],
    ...sides(expand(texels, -0.5)),
    ...[Math.cos(box.rotation), Math.sin(box.rotation), opacity, isPage && isInkLight ? 1 : 0],
  ]
}

/** Draws quads in order, with one call for each run that reads the same sheet. They are few, so none is kept. */
export class QuadDrawer {
  private readonly blank: Texture
  private readonly vertices: Buffer

  constructor(private readonly gpu: Gpu) {
    this.blank = new Texture(gpu, 1, 1, 'color')
    this.blank.write(0, 0, 1, 1, new Uint8Array(BLANK_COLOR))
    this.vertices = gpu.regl.buffer({ usage: 'stream', type: 'float' })
  }

  /** Pages are written on, so where black ink is shown light, as in a dark theme, they are shown dark. */
  draw(quads: Quad[], space: CellSpace, pass: Pass, isInkLight: boolean): void {
    const { gpu, vertices } = this
    for (let start = 0, end = 0; start < quads.length; start = end) {
      const sheet = quads[start].sample?.sheet
      while (end < quads.length && quads[end].sample?.sheet === sheet) end++
      const data = new Float32Array(
        quads.slice(start, end).flatMap((quad) => pack(quad, space, pass.magnification, isInkLight)),
      )
      const instances = data.length / (4 * ATTRIBUTES.length)
      if (instances === 0) continue
      vertices({ data, usage: 'stream' })
      gpu.uploadedBytes += data.byteLength
      gpu.draw(PROGRAM, { ...pass, vertices, instances, sheet: (sheet ?? this.blank).handle }, 2 * instances)
    }
  }

  destroy(): void {
    this.blank.destroy()
    this.vertices.destroy()
  }
}
