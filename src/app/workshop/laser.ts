// A pointer whose trail fades. The trail is SVG that CSS fades, so the board draws no frame for it.
import { Wand } from 'lucide'
import { LIMITS, type Point, type Renderer, type ToolDefinition } from '../../index.js'
import type { Room } from '../../sync.js'
import { tool } from '../commands.js'
import type { AppContext } from '../context.js'

/** The others are sent a list that grows. At this length it starts again from its last point. */
const MOST_POINTS = 200

interface Trail {
  /** Takes a point in board space. */
  extend(point: Point): void
  end(): void
}

function startTrail(renderer: Renderer): Trail {
  const { ownerDocument } = renderer.canvas
  const make = (tag: string): SVGElement => ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag)
  const [svg, dot] = [make('svg'), make('circle')]
  const hasTail = !ownerDocument.defaultView!.matchMedia('(prefers-reduced-motion: reduce)').matches
  svg.classList.add('laser')
  svg.ariaHidden = 'true'
  svg.append(dot)
  renderer.canvas.after(svg)
  const removeIfFaded = (): void => void (svg.firstChild || svg.remove())
  svg.addEventListener('animationend', ({ target }) => ((target as Element).remove(), removeIfFaded()))
  let last: Point | undefined

  return {
    extend(point) {
      const [from, to] = [last ?? point, (last = point)].map((one) => renderer.toScreen(one))
      for (const [name, value] of Object.entries({ cx: to.x, cy: to.y, r: 5 }))
        dot.setAttribute(name, String(value))
      if (hasTail) svg.appendChild(make('path')).setAttribute('d', `M${from.x} ${from.y}L${to.x} ${to.y}`)
    },
    end: () => (dot.remove(), removeIfFaded()),
  }
}

export function laserTool(room: Room | undefined): ToolDefinition {
  return {
    name: 'laser',
    keys: ['K'],
    readOnly: true,
    down(start) {
      const trail = startTrail(start.editor.renderer)
      let points: number[][] = []
      function move({ point }: { point: Point }): void {
        trail.extend(point)
        points = [...points.slice(points.length < MOST_POINTS ? 0 : -1), [point.x, point.y]]
        room?.presence.set({ laser: points })
      }
      function end(): void {
        trail.end()
        room?.presence.set({ laser: undefined })
      }
      move(start)
      return { move, up: end, cancel: end }
    },
  }
}

/** A peer may send anything. */
const pointsIn = (field: unknown): number[][] =>
  (Array.isArray(field) ? field.slice(0, MOST_POINTS) : []).filter(
    (point) =>
      Array.isArray(point) &&
      [point[0], point[1]].every(
        (value) => typeof value === 'number' && Math.abs(value) <= LIMITS.coordinate,
      ),
  )

/** The laser's buttons, and the other people's trails. */
export function laser(app: AppContext): void {
  const { add, editor, opened, signal } = app
  for (const place of ['moreTools', 'presenting']) add(place, tool(app, 'laser', { icon: Wand, group: 70 }))
  const presence = opened.room?.presence
  const shown = new Map<string, { trail: Trail; points: number[][] }>()

  function showPeers(): void {
    const now = new Map(presence!.peers.map(({ id, fields }) => [id, pointsIn(fields.laser)]))
    for (const [id, { trail }] of shown) if (!now.get(id)?.length && shown.delete(id)) trail.end()
    for (const [id, points] of now) {
      if (points.length === 0) continue
      const { trail, points: before } = shown.get(id) ?? { trail: startTrail(editor.renderer), points: [] }
      const goesOn = String(before[0]) === String(points[0])
      for (const [x, y] of points.slice(goesOn ? before.length : 0)) trail.extend({ x, y })
      shown.set(id, { trail, points })
    }
  }
  if (presence) signal.addEventListener('abort', presence.subscribe(showPeers))
}
