// A board on a renderer beside its reference, through the public API alone. Runs in a page.

import { Board, createRenderer } from 'inkfold'
import { comparePictures, markedPicture } from './pictures.ts'
import { channelsOf, createContext, drawReference } from './reference.ts'

export * from './pictures.ts'
export * from './random.ts'
export * from './reference.ts'

export function toDataUrl({ width, height, data }) {
  const context = createContext(width, height)
  context.putImageData(new ImageData(data, width, height), 0, 0)
  return context.canvas.toDataURL()
}

/** What a failed comparison leaves behind, as `check` in figures.ts takes it. */
export function evidenceOf(actual, reference, where = []) {
  return {
    actual: toDataUrl(actual),
    reference: toDataUrl(reference),
    diff: toDataUrl(markedPicture(reference, where)),
  }
}

function readTranslucent(canvas) {
  const context = createContext(canvas.width, canvas.height)
  context.drawImage(canvas, 0, 0)
  return context.getImageData(0, 0, canvas.width, canvas.height)
}

/** The same pixels where none is premultiplied, in under half the time. */
function readOpaque(canvas) {
  const { width, height } = canvas
  const gl = canvas.getContext('webgl2')
  const bottomUp = new Uint8Array(4 * width * height)
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING)
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null)
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bottomUp)
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound)
  const picture = new ImageData(width, height)
  for (let row = 0; row < height; row++) {
    picture.data.set(
      bottomUp.subarray(4 * width * row, 4 * width * (row + 1)),
      4 * width * (height - 1 - row),
    )
  }
  return picture
}

export class Stage {
  constructor({ width, height, pixelRatio = 1, background = '#ffffff', ...rest }, board = new Board()) {
    Object.assign(this, { board, width, height, pixelRatio, background })
    this.canvas = Object.assign(document.createElement('canvas'), { width, height })
    this.canvas.style.cssText = `display: block; width: ${width}px; height: ${height}px`
    document.body.append(this.canvas)
    this.renderer = createRenderer(this.canvas, this.board, { background, pixelRatio, ...rest })
  }

  /** Replaces the board's items. Fields with `points` make a stroke, and a note's `strokes` are written on it. */
  show(items, camera = { x: 0, y: 0, zoom: 1 }) {
    const { board } = this
    board.transact(() => {
      for (const item of [...board.items()]) if (!item.noteId && board.get(item.id)) board.remove(item.id)
    })
    this.renderer.setCamera(camera)
    return board.transact(() =>
      items.map(({ strokes = [], ...fields }) => {
        if (fields.points) return board.addStroke(fields)
        const noteId = board.addNote(fields)
        for (const stroke of strokes) board.addStroke({ ...stroke, noteId })
        return noteId
      }),
    )
  }

  /** Puts a board point in the middle of the view. */
  lookAt(x, y, zoom) {
    this.renderer.setCamera({ x: x - this.width / 2 / zoom, y: y - this.height / 2 / zoom, zoom })
  }

  /** The frame that the renderer draws right now, finished or not. */
  frame(options) {
    this.renderer.render(options)
    return this.read()
  }

  read() {
    return channelsOf(this.background)[3] === 1 ? readOpaque(this.canvas) : readTranslucent(this.canvas)
  }

  /** The view at final quality. */
  async picture(options) {
    await this.renderer.settled()
    return options ? this.frame(options) : this.read()
  }

  /** The same view from Canvas 2D, with `supersampling` times the pixels each way, or another `view`. */
  reference(supersampling = 1, view) {
    const { width, height, background, renderer } = this
    const { fontFamily, inkFilter } = renderer
    const text = { layout: (note) => renderer.textLayout(note), layoutOfMark: this.layoutOfMark, fontFamily }
    const pixelRatio = this.pixelRatio * supersampling
    return drawReference(this.board.items(), {
      width,
      height,
      background,
      pixelRatio,
      text,
      camera: renderer.camera,
      marksOf: this.marksOf,
      inkFilter,
      ...view,
    })
  }

  /** Compares the view with its reference. `evidence()` is there when more than a share of `limit` is off. */
  async compare({ tolerance, pixelForPixel, limit = 0.005 }) {
    const actual = await this.picture()
    const reference = this.reference()
    const [r, g, b, alpha] = channelsOf(this.background)
    const background = [r, g, b, Math.round(255 * alpha)]
    const { where, ...counts } = comparePictures(actual, reference, { tolerance, pixelForPixel, background })
    const isFine = counts.off === 0 || counts.share <= limit
    return { ...counts, evidence: isFine ? undefined : () => evidenceOf(actual, reference, where) }
  }

  destroy() {
    this.renderer.destroy()
    this.canvas.remove()
  }
}

let current

/** A stage with these options. The last one is reused if it has the same, and destroyed if not. */
export function stageOf(options) {
  const key = JSON.stringify(options)
  if (current?.key !== key) {
    closeStage()
    current = { key, stage: new Stage(options) }
  }
  return current.stage
}

export function closeStage() {
  current?.stage.destroy()
  current = undefined
}
