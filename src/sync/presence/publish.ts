import type { Activity, Editor } from '../../editor/editor-api.js'
import type { Json } from '../../fields/json.js'
import type { RoomPresence } from '../sync-api.js'

// With these three, presence stays under its limit of 64 KB.
/** A larger selection is shown as one box. */
export const MOST_BOXES = 20
/** The ids of a larger drag are not sent, and only its box moves. In characters. */
const LONGEST_DRAG = 24_000
/** A longer stroke is shown with only every second sample, then every fourth, and so on. */
const MOST_SAMPLES = 700

/** Tells the room what the user of an editor is doing. docs/sharing.md lists the fields. Returns what stops it. */
export function publish(
  editor: Editor<string>,
  presence: RoomPresence,
  isFollowing: () => boolean,
): () => void {
  const { board, renderer } = editor
  /** To a tenth of a screen pixel or finer, which keeps the JSON short. */
  const round = (value: number): number =>
    Number(value.toFixed(Math.max(0, Math.ceil(Math.log10(renderer.camera.zoom)) + 1)))

  let stroke: Activity['stroke']
  let strokeCount = 0
  function showActivity(activity: Activity): void {
    const { point, drag } = activity
    if (activity.stroke !== stroke) strokeCount++
    stroke = activity.stroke
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2((stroke?.samples.length ?? 0) / MOST_SAMPLES)))
    const samples = stroke?.samples.filter((_, at) => at % stride === 0)
    presence.set({
      cursor: point && [round(point.x), round(point.y)],
      ink: stroke && { number: strokeCount, stride, fields: stroke.fields as Json },
      samples: samples?.map(([x, y, pressure]) =>
        [round(x), round(y)].concat(pressure === undefined ? [] : Number(pressure.toFixed(2))),
      ),
      dragged:
        drag && drag.ids.length < LONGEST_DRAG && JSON.stringify(drag.ids).length < LONGEST_DRAG
          ? drag.ids
          : undefined,
      offset: drag && [round(drag.dx), round(drag.dy)],
    })
  }

  let selection: readonly string[] | undefined
  let selected = new Set<string>()
  function showSelection(): void {
    if (selection !== editor.state.selection) selected = new Set((selection = editor.state.selection))
    const boxes = (selection.length > MOST_BOXES ? [selection] : selection).flatMap(
      (ids) => board.bounds(ids) ?? [],
    )
    presence.set({
      selection: boxes.map(({ minX, minY, maxX, maxY }) => [minX, minY, maxX, maxY].map(round)),
    })
  }

  function showView(): void {
    const [{ x, y, zoom }, { width, height }] = [renderer.camera, renderer.viewport]
    // Two people who followed each other would otherwise zoom out for ever.
    if (!isFollowing()) presence.set({ view: [x, y, x + width / zoom, y + height / zoom] })
  }

  showSelection()
  showView()
  const stops = [
    editor.on('activity', showActivity),
    editor.subscribe((state) => state.selection === selection || showSelection()),
    board.subscribe(({ updated }) => updated.some(({ after }) => selected.has(after.id)) && showSelection()),
    renderer.subscribe('camera', showView),
  ]
  return () => {
    for (const stop of stops) stop()
    showActivity({})
    presence.set({ selection: undefined, view: undefined })
  }
}
