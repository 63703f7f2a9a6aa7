import { previewMove, type MovePreview } from '../board/move-preview.js'
import { marksOfAll, type Placed, type PlacedMark } from '../board/placed.js'
import type { SpatialIndex } from '../board/spatial-index.js'
import { InkfoldError } from '../error.js'
import { expand } from '../geometry/bounds.js'
import type { Faces } from './faces.js'
import { LIFTED_SHADOW } from './marks/paper-programs.js'

/** Items that are held above the board, with all that they carry and the arrows that follow them. */
export class Lift {
  /** How far they are drawn from where they lie, in board units. */
  dx = 0
  dy = 0
  private reading: { preview: MovePreview; rigid: PlacedMark[] } | undefined
  private following: { dx: number; dy: number; marks: PlacedMark[] } | undefined

  constructor(
    private readonly index: SpatialIndex,
    private readonly ids: ReadonlySet<string>,
    private readonly faces: Faces,
  ) {}

  /** The items that are drawn by the lift and not by the board, as they lie there. */
  get held(): ReadonlySet<Placed> {
    return this.read().preview.all
  }

  /** The marks that move as they are, before the move and back to front. A new array whenever one of them changes. */
  get rigid(): PlacedMark[] {
    return this.read().rigid
  }

  /** The marks that change shape, where the move takes them. The same array until they change. */
  get followers(): PlacedMark[] {
    const { dx, dy, following } = this
    const { preview } = this.read()
    if (following && (preview.followers.length === 0 || (following.dx === dx && following.dy === dy)))
      return following.marks
    this.following = { dx, dy, marks: following?.marks ?? [] }
    try {
      this.following.marks = marksOfAll(preview.followersAt(dx, dy))
    } catch (error) {
      // The board would refuse this move, as it does one past its edge. The followers stay where they last were.
      if (!(error instanceof InkfoldError)) reportError(error)
    }
    return this.following.marks
  }

  /** Whether an item that has left the board or come to it makes a difference to the lift. */
  isAffectedBy(placed: Placed): boolean {
    const { index, ids, held } = this
    const { item, note } = placed
    if (held.has(placed) || ids.has(item.id)) return true
    const named = [note?.id, item.frameId, ...(index.kinds.of(item).kind.dependsOn?.(item) ?? [])]
    return named.some((id) => id !== undefined && held.has(index.get(id)!))
  }

  /** Makes it read the board again when it is next asked something. */
  forget(): void {
    this.reading = this.following = undefined
  }

  private read(): NonNullable<Lift['reading']> {
    if (this.reading) return this.reading
    const preview = previewMove(this.index, this.ids)
    const shown = preview.rigid.filter((placed) => !this.faces.hides(placed))
    return (this.reading = { preview, rigid: marksOfAll(shown).map(withLiftedShadow) })
  }
}

/** Lifted paper casts a longer shadow, which needs larger bounds. */
function withLiftedShadow(placed: PlacedMark): PlacedMark {
  if (placed.markType !== 'paper') return placed
  const { markType, mark, geometry, item, note, rank, position, canBeHit } = placed
  const { minX, minY, maxX, maxY } = expand(
    placed,
    Math.min(mark.width, mark.height) * LIFTED_SHADOW.reach * Math.SQRT2,
  )
  return { markType, mark, geometry, item, note, rank, position, canBeHit, minX, minY, maxX, maxY }
}
