import { Ground } from '../../board/grounds.js'
import { compareStacking, type PlacedMark } from '../../board/placed.js'
import { contains, intersects, type Bounds } from '../../geometry/bounds.js'
import type { Lift } from '../lift.js'
import type { Palette } from '../palette.js'
import { castsShadow, followsGround, groundsUnder, isGround, onGrounds } from './on-grounds.js'

/** A lift of more marks than this is too slow to pack at every move. It has its colours for the bare board until it is put down. */
const MOST_FOLLOWED = 200
/** When more grounds than this change at once, it is quicker to start again than to find what lies on each. */
const MOST_CHANGED_GROUNDS = 4096

interface TonedLift {
  /** Its ink and labels, each with the grounds that are lifted with it. */
  followers: Map<PlacedMark, Ground[]>
  /** How they look over the bare board. */
  bare: PlacedMark[]
  latest?: { dx: number; dy: number; marks: PlacedMark[] }
}

/** Puts `onGrounds` between a board and its scene, and keeps it true through edits. It serves one palette. */
export class TonedMarks {
  /** What the scene has in place of a mark. */
  private readonly shown = new WeakMap<PlacedMark, PlacedMark[]>()
  /** By the list of a lift's marks. */
  private readonly lifts = new WeakMap<PlacedMark[], TonedLift>()

  /** `search` gives the marks that show on the board, and may give some more that are near. */
  constructor(
    readonly palette: Palette,
    private readonly search: (bounds: Bounds) => PlacedMark[],
  ) {}

  /** What to show for all the marks in `bounds`. */
  of(marks: PlacedMark[], bounds: Bounds): PlacedMark[] {
    if (!this.palette.adaptsAny) return marks
    const hasGrounds = marks.some(isGround)
    // A shadow follows only a dark ground that lies under all of it, and such a ground is among these marks.
    const dark = this.palette.adaptsShadows
      ? marks.filter((placed) => isGround(placed) && this.palette.isDarkGround(placed))
      : []
    const widest = dark.reduce((most, { minX, maxX }) => Math.max(most, maxX - minX), 0)
    const shown: PlacedMark[] = []
    for (const placed of marks) {
      const mayHaveGrounds = castsShadow(placed)
        ? widest > placed.maxX - placed.minX
        : hasGrounds || !contains(bounds, placed)
      const parts = this.shown.get(placed) ?? this.tone(placed, mayHaveGrounds)
      if (parts) for (const part of parts) shown.push(part)
      else shown.push(placed)
    }
    return shown
  }

  /** A change of the board as a change of what is shown, or nothing if too much has changed to follow. */
  follow(gone: PlacedMark[], come: PlacedMark[]): [gone: PlacedMark[], come: PlacedMark[]] | undefined {
    if (!this.palette.adaptsAny) return [gone, come]
    const grounds = gone.concat(come).filter(isGround)
    if (grounds.length > MOST_CHANGED_GROUNDS) return undefined
    const left = gone.flatMap((placed) => this.forget(placed) ?? placed)
    const arrived = come.flatMap((placed) => this.tone(placed) ?? placed)
    const seen = new Set(come)
    for (const ground of grounds) {
      for (const placed of this.search(ground)) {
        if (seen.has(placed) || !followsGround(placed, this.palette) || compareStacking(ground, placed) > 0)
          continue
        seen.add(placed)
        const [before, after] = [this.forget(placed), this.tone(placed)]
        if (!before && !after) continue
        for (const part of before ?? [placed]) left.push(part)
        for (const part of after ?? [placed]) arrived.push(part)
      }
    }
    return [left, arrived]
  }

  /** The grounds of what is held over `bounds` after a move, back to front, and as they lie before that move. */
  groundsAt({ minX, minY, maxX, maxY }: Bounds, dx = 0, dy = 0): Ground[] {
    const moved = { minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy }
    return this.search(moved)
      .filter((placed) => isGround(placed) && intersects(placed, moved))
      .sort(compareStacking)
      .map((placed) => new Ground(placed, this.palette.look, -dx, -dy))
  }

  /** What to show for the marks that a lift moves. It is the same list for as long as they look the same. */
  lifted({ rigid, dx, dy }: Lift): PlacedMark[] {
    if (!this.palette.adaptsAny) return rigid
    const lift = this.lifts.get(rigid) ?? this.lifts.set(rigid, this.pickUp(rigid)).get(rigid)!
    if (rigid.length > MOST_FOLLOWED) return lift.bare
    if (lift.latest?.dx === dx && lift.latest.dy === dy) return lift.latest.marks
    const over = new Map<PlacedMark, Ground[]>()
    let differs = false
    for (const [placed, own] of lift.followers) {
      const { minX, minY, maxX, maxY } = placed
      const middle = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 }
      const reach = Math.hypot(maxX - minX, maxY - minY) / 2
      const isCarried = own.some(
        (ground) => ground.holds(middle) && !ground.hasEdgeNear(middle, middle, reach),
      )
      const below = isCarried ? [] : this.groundsAt(placed, dx, dy)
      differs ||= below.length > 0
      over.set(placed, [...below, ...own])
    }
    lift.latest = { dx, dy, marks: differs ? this.toneAll(rigid, (placed) => over.get(placed)) : lift.bare }
    return lift.latest.marks
  }

  private pickUp(rigid: PlacedMark[]): TonedLift {
    const followers = new Map<PlacedMark, Ground[]>()
    const isLarge = rigid.length > MOST_FOLLOWED
    let below: PlacedMark[] = []
    const bare = this.toneAll(rigid, (placed) => {
      // In a large lift, a mark is compared only with the note that it is stuck to, which comes just before it.
      if (isLarge && !placed.note) below = []
      const under = followsGround(placed, this.palette)
        ? groundsUnder(placed, below, this.palette.look)
        : undefined
      if (under && !isLarge) followers.set(placed, under)
      if (isGround(placed)) below.push(placed)
      return under
    })
    return { followers, bare }
  }

  /** `groundsOf` is called for each mark in turn, and gives nothing for one that does not follow its ground. */
  private toneAll(
    marks: PlacedMark[],
    groundsOf: (placed: PlacedMark) => Ground[] | undefined,
  ): PlacedMark[] {
    const shown: PlacedMark[] = []
    for (const placed of marks) {
      const under = groundsOf(placed)
      shown.push(...((under && onGrounds(placed, under, this.palette)) ?? [placed]))
    }
    return shown
  }

  private tone(placed: PlacedMark, mayHaveGrounds = true): PlacedMark[] | undefined {
    if (!followsGround(placed, this.palette)) return undefined
    const parts = onGrounds(
      placed,
      mayHaveGrounds ? groundsUnder(placed, this.search(placed), this.palette.look) : [],
      this.palette,
    )
    if (parts) this.shown.set(placed, parts)
    return parts
  }

  private forget(placed: PlacedMark): PlacedMark[] | undefined {
    const parts = this.shown.get(placed)
    this.shown.delete(placed)
    return parts
  }
}
