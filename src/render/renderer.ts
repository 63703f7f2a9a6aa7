import { readBounds } from '../board/arguments.js'
import type { Board } from '../board/board.js'
import { readColor } from '../fields/color.js'
import { MOST_CONTRAST } from '../fields/contrast.js'
import { readNumber, readObject, refuse, readChoice } from '../fields/readers.js'
import { indexOf } from '../board/spatial-index.js'
import { LOOKS } from '../marks/real-look.js'
import { boardToScreen, patchCamera, screenToBoard } from './camera.js'
import { Engine } from './engine.js'
import { readGrid } from './frame/board-grid.js'
import { LiveStroke } from './frame/live-stroke.js'
import { Palette } from './palette.js'
import type { LiftHandle, LiveStrokeHandle, Renderer, RendererOptions } from './renderer-api.js'

export type { Renderer, RendererOptions }

const readFinite = (field: string, value: unknown): number => readNumber(field, value, -Infinity, Infinity)

function beginStroke(engine: Engine, stroke: LiveStroke): LiveStrokeHandle {
  if (engine.isDestroyed) return { add() {}, end() {} }
  const { liveStrokes } = engine
  liveStrokes.push(stroke)
  return {
    add(x, y, pressure) {
      stroke.add(x, y, pressure)
      engine.wake()
    },
    end() {
      if (liveStrokes.includes(stroke)) liveStrokes.splice(liveStrokes.indexOf(stroke), 1)
      engine.wake()
    },
  }
}

function lift(engine: Engine, ids: Iterable<string>): LiftHandle {
  if (typeof ids?.[Symbol.iterator] !== 'function') refuse('ids', 'a list of ids', ids)
  if (engine.isDestroyed) return { moveTo() {}, end() {} }
  const lifted = engine.feed.lift(typeof ids === 'string' ? [ids] : ids)
  return {
    moveTo(dx, dy) {
      Object.assign(lifted, { dx: readFinite('dx', dx), dy: readFinite('dy', dy) })
      engine.wake()
    },
    end: () => engine.feed.lower(lifted),
  }
}

/** Draws a board on a canvas, and again whenever either changes. Throws an `InkfoldError` where there is no WebGL2. */
export function createRenderer(
  canvas: HTMLCanvasElement,
  board: Board,
  options: RendererOptions = {},
): Renderer {
  if (typeof canvas?.getClientRects !== 'function' || typeof canvas.getContext !== 'function') {
    refuse('canvas', 'a canvas element', canvas)
  }
  indexOf(board)
  const { background, pixelRatio, grid, look } = readObject('options', options)
  if (pixelRatio !== undefined) readNumber('pixelRatio', pixelRatio, 2 ** -16, 2 ** 16)
  readGrid(grid)
  const palette = new Palette({
    background: readColor('background', background, '#ffffff'),
    look: readChoice('look', look, LOOKS, 'classic'),
  })
  const engine = new Engine(canvas, board, palette, options)
  /** Makes a method do nothing once the renderer is destroyed. */
  const whileAlive =
    <Arguments extends unknown[]>(method: (...given: Arguments) => void) =>
    (...given: Arguments): void => {
      if (!engine.isDestroyed) method(...given)
    }

  return {
    canvas,
    fontFamily: engine.typesetter.fontFamily,
    look: palette.look,
    get camera() {
      return engine.camera
    },
    get viewport() {
      return engine.measure()
    },
    get stats() {
      return engine.stats
    },
    get inkFilter() {
      return engine.palette.inkFilter
    },
    get minContrast() {
      return engine.palette.minContrast
    },

    setCamera: whileAlive((camera) => engine.setCamera(patchCamera(engine.camera, camera))),
    zoomToFit: whileAlive((bounds = board.bounds()) => {
      if (bounds) engine.zoomToFit({ ...readBounds(bounds) })
      else engine.setCamera(patchCamera(engine.camera, { x: 0, y: 0, zoom: 1 }))
    }),
    toBoard: (point) => screenToBoard(engine.camera, point),
    toScreen: (point) => boardToScreen(engine.camera, point),

    render: ({ fresh } = {}) => void engine.draw(fresh ? 'fresh' : 'asked'),
    settled: () => engine.settled(),
    subscribe: (event, listener) =>
      engine.events[readChoice('event', event, ['camera', 'frame'])].add(listener),

    setBackground: whileAlive((color) =>
      engine.setPalette(engine.palette.with({ background: readColor('background', color) })),
    ),
    setGrid: whileAlive((grid) => engine.setGrid(readGrid(grid))),
    setInkFilter: whileAlive((filter) => {
      if (filter !== undefined && typeof filter !== 'function') refuse('filter', 'a function', filter)
      engine.setPalette(engine.palette.with({ inkFilter: filter }))
    }),
    setMinContrast: whileAlive((ratio) =>
      engine.setPalette(
        engine.palette.with({ minContrast: readNumber('minContrast', ratio, 1, MOST_CONTRAST) }),
      ),
    ),

    setPeek: whileAlive((peek) => {
      if (peek !== undefined && typeof peek !== 'function') refuse('peek', 'a function', peek)
      engine.feed.setPeek(peek)
    }),
    conceals: (id) => engine.faces.conceals(indexOf(board).get(id)),

    textLayout: (note) => engine.typesetter.layout(note),
    hideText: whileAlive((id) => engine.hideText(id)),
    beginStroke: (fields = {}) => beginStroke(engine, new LiveStroke(fields)),
    lift: (ids) => lift(engine, ids),
    destroy: () => engine.destroy(),
  }
}
