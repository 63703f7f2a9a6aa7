// Ink and paths as triangles: the exact mesh if it is at hand, or else a mesh of another scale, or else a ribbon.
import { mat2d } from 'gl-matrix'
import { partsOf } from '../../freehand/trim.js'
import { strokeOptionsOf } from '../../marks/ink.js'
import { shiftedSamplesOf } from '../../marks/samples.js'
import { ribbonOf } from '../../mesh/ribbon.js'
import { FrameBudget } from '../budgets.js'
import { colorWord } from '../gpu/vertex-writer.js'
import type { MeshShape } from '../meshes/mesh-cache.js'
import { CENTRE_LINE_TOLERANCE, centreLinesOf, HAIRLINE_SIZE } from './centre-lines.js'
import { ARC_VERTEX_BYTES, type InkVertices } from './ink-vertices.js'
import { markToCell, type CellSpace, type MarkOf, type PoolContext } from './pool.js'

/** Crossed hatching has a hole between any four lines. With more data than this, 200 lines, it stays as ribbons. */
const MOST_HATCH_DATA = 1200

/** The space of ink's samples as they were first given → cell space. */
export function samplesToCell({ mark, note }: MarkOf<'ink'>, space: CellSpace): mat2d {
  const { dx, dy } = shiftedSamplesOf(mark)
  const toCell = markToCell(note, space)
  return mat2d.translate(toCell, toCell, [dx, dy])
}

/** As `Pool.packInView`. */
export function packInk(
  placed: MarkOf<'ink' | 'path'>,
  vertices: InkVertices,
  context: PoolContext,
  budget: FrameBudget,
  hasStandIn: boolean,
): 'final' | 'stand-in' | undefined {
  const { resources, space, window } = context
  const { meshes, palette } = resources
  const { mark, note } = placed
  const shape = shapeOf(placed)
  const isFill = mark.size === 0
  const isHairline = !isFill && mark.size * space.scale < HAIRLINE_SIZE
  const detail = { scale: space.scale, isMerged: vertices.vertexBytes === ARC_VERTEX_BYTES }
  // A ribbon is no likeness of a fill, so a fill does not wait for a frame that has time.
  const exact =
    isHairline || staysRibbon(placed, context)
      ? null
      : meshes.get(placed, shape, detail, isFill ? new FrameBudget(Infinity) : budget)
  if (exact === undefined && isFill) budget.standIns++
  if (exact === undefined && hasStandIn) return undefined

  const mesh = exact === undefined ? meshes.standIn(placed, shape, space.scale) : exact
  const toCell = placed.markType === 'ink' ? samplesToCell(placed, space) : markToCell(note, space)
  const { color, blend } =
    placed.markType === 'ink'
      ? palette.ink(placed)
      : { color: palette.paint(mark.color, mark.opacity, note), blend: 'normal' }
  const addsUp = isHairline || (color[3] === 1 && blend === 'normal')
  if (mesh) {
    vertices.addMesh(
      mesh,
      toCell,
      colorWord(color, color[3]),
      window,
      detail.isMerged ? exact?.merged : undefined,
    )
  } else if ('samples' in shape) {
    for (const part of partsOf(shape.options)) {
      const ribbon = ribbonOf(shape.samples, part, CENTRE_LINE_TOLERANCE / space.scale)
      vertices.addRibbon(ribbon, toCell, colorWord(color, color[3]), window, addsUp)
    }
  } else {
    const { lines, strength } = centreLinesOf(shape, space.scale)
    const radius = isFill ? 0.5 / space.scale : mark.size / 2
    for (const line of lines) {
      vertices.addRibbon(
        withRadius(line, radius),
        toCell,
        colorWord(color, color[3] * strength),
        window,
        addsUp,
      )
    }
  }
  return exact === undefined ? 'stand-in' : 'final'
}

function shapeOf({ markType, mark }: MarkOf<'ink' | 'path'>): MeshShape {
  if (markType === 'path') return { data: mark.data, size: mark.size, dash: mark.dash }
  return { samples: shiftedSamplesOf(mark).base, options: strokeOptionsOf(mark) }
}

function staysRibbon({ markType, mark }: MarkOf<'ink' | 'path'>, { isDraft }: PoolContext): boolean {
  if (markType === 'ink' || mark.size === 0) return false
  return isDraft || (mark.hatched !== undefined && mark.data.length > MOST_HATCH_DATA)
}

/** From x, y pairs to x, y, radius triples, without repeated points. */
function withRadius(line: number[], radius: number): Float64Array {
  const ribbon: number[] = []
  for (let at = 0; at < line.length; at += 2) {
    if (line[at] !== line[at - 2] || line[at + 1] !== line[at - 1])
      ribbon.push(line[at], line[at + 1], radius)
  }
  return Float64Array.from(ribbon)
}
