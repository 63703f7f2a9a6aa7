import type { Bounds } from '../../geometry/bounds.js'
import type { Stroke } from '../../kinds/item.js'
import type { Placed } from '../../board/spatial-index.js'
import { samplesOf } from '../../marks/samples.js'
import { strokeOptionsOf } from '../../marks/ink.js'
import { ribbonOf } from '../../mesh/ribbon.js'
import { colorWord } from '../gpu/vertex-writer.js'
import type { InkVertices } from '../marks/ink-vertices.js'
import { strokeToCell, type CellSpace } from '../marks/pool.js'
import type { MeshCache } from '../meshes/mesh-cache.js'
import type { Palette } from '../palette.js'
import type { FrameBudget } from '../budgets.js'
import { PACKED, STAND_IN } from './draw-list.js'

/** A stroke whose `size` is under this many cell units is a ribbon for good: its outline has nothing to show. */
const HAIRLINE_SIZE = 1.25
const RIBBON_TOLERANCE = 0.2

/**
 * Writes a stroke's triangles in the best form at hand and returns its state. Writes nothing and returns undefined
 * if it `hasStandIn` and there is still nothing better.
 */
export function packStroke(
  placed: Placed,
  into: { vertices: InkVertices; space: CellSpace; window: Bounds },
  { meshes, palette }: { meshes: MeshCache; palette: Palette },
  hasStandIn: boolean,
  budget: FrameBudget,
): number | undefined {
  const stroke = placed.item as Stroke
  const { vertices, space, window } = into
  const isHairline = stroke.size * space.scale < HAIRLINE_SIZE
  const exact = isHairline ? null : meshes.get(stroke, space.scale, budget)
  if (exact === undefined && hasStandIn) return undefined

  const mesh = exact === undefined ? meshes.standIn(stroke, space.scale) : exact
  const toCell = strokeToCell(placed, space)
  const color = palette.ink(stroke)
  if (mesh) {
    vertices.addMesh(mesh, toCell, colorWord(color, color[3]), window)
  } else {
    const ribbon = ribbonOf(samplesOf(stroke), strokeOptionsOf(stroke), RIBBON_TOLERANCE / space.scale)
    vertices.addRibbon(ribbon, toCell, colorWord(color, color[3]), window, isHairline || color[3] === 1)
  }
  return exact === undefined ? STAND_IN : PACKED
}
