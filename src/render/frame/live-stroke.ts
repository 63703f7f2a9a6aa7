import { readId } from '../../fields/ids.js'
import { readCoordinate, readNumber, readObject, refuseUnknownFields } from '../../fields/readers.js'
import { ink, readInk, strokeOptionsOf, type Ink } from '../../marks/ink.js'
import { LiveOutline } from '../../freehand/live-outline.js'
import { meshOutline, type InkMesh } from '../../mesh/ink-mesh.js'
import { MESH_TOLERANCE } from '../meshes/mesh-cache.js'

/** A live stroke takes what `addStroke` does, so that one object can serve both. */
const ITEM_FIELDS = ['id', 'type', 'order', 'noteId', 'meta', 'locked', 'link', 'groupIds', 'frameId']

/** The meshes of a stroke that is being drawn, in board space. It holds nothing of the GPU's. */
export class LiveStroke {
  /** The checked fields. Its points are not the stroke's. */
  readonly style: Ink
  /** Pieces that will not change. It only grows, until a new list takes its place. */
  head: InkMesh[] = []
  tail: InkMesh[] = []
  private readonly outline: LiveOutline
  private restarts = 0
  private isStale = false

  constructor(given: unknown) {
    const fields = readObject('A stroke', given)
    refuseUnknownFields('A stroke', fields, new Set([...ink.names, ...ITEM_FIELDS]))
    this.style = readInk({ ...fields, points: [[0, 0]] })
    if (fields.noteId !== undefined) readId('noteId', fields.noteId)
    this.outline = new LiveOutline(strokeOptionsOf(this.style))
  }

  add(x: number, y: number, pressure?: number): void {
    this.outline.add(
      readCoordinate('x', x),
      readCoordinate('y', y),
      readNumber('pressure', pressure, 0, Infinity, NaN),
    )
    this.isStale = true
  }

  /** Meshes what was added, for a view of `scale` pixels a board unit. */
  update(scale: number): void {
    if (!this.isStale) return
    const mesh = (piece: Float64Array): InkMesh => meshOutline(piece, MESH_TOLERANCE / scale)
    if (this.restarts !== this.outline.restarts) this.head = []
    this.restarts = this.outline.restarts
    for (const piece of this.outline.takeFixed()) this.head.push(mesh(piece))
    this.tail = this.outline.tail().map(mesh)
    this.isStale = false
  }
}
