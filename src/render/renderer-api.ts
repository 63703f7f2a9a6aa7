import type { Bounds, Point } from '../geometry/bounds.js'
import type { Item, Note, StrokeFields } from '../kinds/item.js'
import type { Paper, Ruling } from '../marks/paper.js'
import type { Look } from '../marks/real-look.js'
import type { TextLayout } from '../text/layout.js'
import type { Camera, Size } from './camera.js'
import type { InkFilter } from './palette.js'

export interface RendererOptions {
  /** Any CSS colour in sRGB, `'transparent'` included. White by default. */
  background?: string
  /** Device pixels per CSS pixel. By default it follows the screen. */
  pixelRatio?: number
  /** A CSS font list for the notes' text, in place of the bundled handwriting font. */
  fontFamily?: string
  /** What a picture's placeholder says, in place of the English. */
  words?: { pictureMissing?: string; pictureDamaged?: string }
  /** How the board itself is ruled. `true` is `'dotted'`. */
  grid?: boolean | Ruling
  /** How paper is drawn. `'classic'` by default. */
  look?: Look
}

export interface RendererStats {
  /** Of the last frame. A point counts as two triangles. */
  readonly drawCalls: number
  readonly triangles: number
  readonly uploadedBytes: number
  /** Buffers and textures held now, without the canvas's own. */
  readonly gpuBytes: number
}

/** Ink that is shown over the board while it is drawn, and is not on it. */
export interface LiveStrokeHandle {
  /** Takes a sample in board space. */
  add(x: number, y: number, pressure?: number): void
  /** Stops showing it. Add the stroke to the board in the same task, and the picture does not change. */
  end(): void
}

/** Items that are shown held above the board, which itself does not change. Arrows that are attached follow them. */
export interface LiftHandle {
  /** Shows them this far from where they lie, in board units. */
  moveTo(dx: number, dy: number): void
  /** Shows them where the board has them. */
  end(): void
}

export interface Renderer {
  readonly canvas: HTMLCanvasElement
  readonly camera: Camera
  /** The canvas's size in CSS pixels. */
  readonly viewport: Size
  readonly stats: RendererStats
  /** The CSS font list that text is drawn in. */
  readonly fontFamily: string
  readonly look: Look
  readonly inkFilter: InkFilter | undefined
  readonly minContrast: number

  /** A field that is left out keeps its value. The zoom is brought within 0.001 to 100. */
  setCamera(camera: Partial<Camera>): void
  /** Shows the whole board, or some bounds in board space. A hidden canvas is fitted when it is shown. */
  zoomToFit(bounds?: Bounds): void
  /** From CSS pixels from the canvas's top-left. */
  toBoard(point: Point): Point
  toScreen(point: Point): Point

  /** Draws now, so that the canvas can be read in the same task. `fresh` reuses no pixels of earlier frames. */
  render(options?: { fresh?: boolean }): void
  /** Resolves when the view is drawn at final quality. The canvas can be read at once. */
  settled(): Promise<void>
  /** `camera`: the camera or the viewport changed. `frame`: one was drawn. Returns the function that unsubscribes. */
  subscribe(event: 'camera' | 'frame', listener: () => void): () => void

  setBackground(color: string): void
  setGrid(grid: boolean | Ruling): void
  /** Changes the colours shown for what lies on the background itself: shapes, and ink and labels where no paper is under them. */
  setInkFilter(filter: InkFilter | undefined): void
  /** Shows ink and labels lighter or darker wherever they would have less contrast than this. From 1, the default, to 21. */
  setMinContrast(ratio: number): void

  /** Shows this viewer what is on the face-down notes that `peek` says yes to. Call it again when its answers change. */
  setPeek(peek: ((note: Item) => boolean) | undefined): void
  /** Whether an item is a face-down note that this viewer may not peek at, or is stuck to one. */
  conceals(id: string): boolean

  /** Where the lines of a note, or of a paper or text mark, fall: for laying a text field over it. */
  textLayout(note: Note | Paper): TextLayout
  /** Leaves out one item's text, or none. */
  hideText(id: string | undefined): void
  beginStroke(fields?: Omit<StrokeFields, 'points'>): LiveStrokeHandle
  lift(ids: Iterable<string>): LiftHandle

  /** Frees the GPU's memory, the workers and the listeners. Later calls do nothing. The canvas can take a new renderer. */
  destroy(): void
}
