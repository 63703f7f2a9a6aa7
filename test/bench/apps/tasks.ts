// What is done in every app, in this order. All places are in CSS pixels unless they say otherwise.
import { HEAP_PITCH, workshopGrid } from '../../../demo/scenes/workshop.ts'
import { dragThrough, pressKeys, turnWheel } from './gestures.ts'

const MIDDLE = { x: 640, y: 360 }
/** The width that the whole board takes. */
const BOARD_WIDTH = 1240
const ROAM_ZOOM = 0.3
/** How far from its aim a camera or an item may end. inkfold pulls a dragged note up to 6 each way, into line. */
const SLACK = 9

const series = (count, at) => Array.from({ length: count }, (_, step) => at(step + 1))
const centredOn = ({ x, y }, zoom) => ({ x: x - MIDDLE.x / zoom, y: y - MIDDLE.y / zoom, zoom })
const isNear = (a, b, zoom) => Math.hypot(a.x - b.x, a.y - b.y) * zoom <= SLACK

/**
 * A task starts with that `camera`, with the mouse in the middle and after its `keys`. `act` is timed, and takes
 * `steps` frames at least. `didIt` is given the camera and each item's shift, in board units, since the task began.
 */
export function tasksOn(items, heaps) {
  const { columns, rows } = workshopGrid(items)
  const centre = { x: (columns * HEAP_PITCH) / 2, y: (rows * HEAP_PITCH) / 2 }
  const whole = centredOn(centre, Math.min(ROAM_ZOOM, BOARD_WIDTH / (columns * HEAP_PITCH)))
  const heap = Math.min(heaps.length - 1, (rows >> 1) * columns + (columns >> 1))
  const topNote = heaps[heap].notes.at(-1)
  const onNote = (zoom) => centredOn({ x: topNote.x + 100, y: topNote.y + 100 }, zoom)

  const scroll = (camera, deltaX, deltaY) => ({
    camera,
    steps: 30,
    act: ({ page }) =>
      turnWheel(
        page,
        MIDDLE,
        series(30, () => ({ deltaX, deltaY })),
      ),
    didIt: ({ camera: now }) =>
      isNear(
        now,
        { x: camera.x + (30 * deltaX) / camera.zoom, y: camera.y + (30 * deltaY) / camera.zoom },
        now.zoom,
      ),
  })
  const carry = (camera, steps, dx, dy, count) => ({
    camera,
    steps,
    act: ({ page }) =>
      dragThrough(
        page,
        series(steps, (step) => ({ x: MIDDLE.x + step * dx, y: MIDDLE.y + step * dy })),
      ),
    didIt({ shifts }) {
      const by = { x: (steps * dx) / camera.zoom, y: (steps * dy) / camera.zoom }
      const moved = shifts.filter(({ x, y }) => x !== 0 || y !== 0)
      return (
        moved.length === (count ?? shifts.length) && moved.every((shift) => isNear(shift, by, camera.zoom))
      )
    },
  })
  const carryAll = carry(onNote(whole.zoom), 10, 8, 4)
  const zoomAt = (step) => whole.zoom ** (1 - step / 30)

  return {
    open: {
      camera: whole,
      didIt: ({ shifts }) => shifts.length === heaps.flatMap(Object.values).flat().length,
    },
    pan: scroll(whole, 4, 2),
    zoom: {
      camera: onNote(whole.zoom),
      steps: 30,
      // Each app makes something else of a pinch, so each gets the pinches that take it through the same zooms.
      act: ({ page, app }) =>
        turnWheel(
          page,
          MIDDLE,
          series(30, (step) => ({ deltaY: app.pinch(zoomAt(step - 1), zoomAt(step)), ctrlKey: true })),
        ),
      didIt: ({ camera }) => Math.abs(camera.zoom - 1) < 0.03,
    },
    'roam at 30%': scroll(centredOn({ x: centre.x - 1500, y: centre.y - 500 }, ROAM_ZOOM), 30, 10),
    drag: carry(onNote(ROAM_ZOOM), 60, 4, 2, 1),
    draw: {
      camera: onNote(1),
      keys: ['p'],
      steps: 60,
      act: ({ page }) =>
        dragThrough(
          page,
          series(60, (step) => ({ x: MIDDLE.x + 5 * step, y: MIDDLE.y + 60 * Math.sin(step / 5) })),
        ),
      didIt: ({ addedWidths }) => addedWidths.length === 1 && Math.abs(addedWidths[0] - 300) < 30,
    },
    'move all': {
      ...carryAll,
      // The dragged note has left the middle, and others of its heap lie there.
      keys: ['v'],
      act: ({ page }) => pressKeys(page, 'Control', 'a').then(() => carryAll.act({ page })),
    },
  }
}
