import type { Bounds, Camera } from 'inkfold'

import type { Contender } from '../contender.js'
import { BACKGROUND, createCanvas, HEIGHT, overlaps, viewOf, WIDTH } from '../view.js'
import { cached } from './cached.js'
import { atlasScale, bakeInk } from './ink-atlas.js'
import {
  bakeNote,
  lightOf,
  paintStandIn,
  paintText,
  PAPER,
  SPRITE_SPAN,
  spriteSide,
  standInColor,
} from './note-painting.js'
import { DETAIL_ZOOM, type PeerNote, type PeerScene } from './peer-scene.js'

/**
 * How to draw from afar. Close up, the first two both draw paths.
 * - paths: one cached Path2D and cached gradients for notes, no shadows; a cached Path2D for each stroke
 * - sprites: notes and strokes baked near the size they are drawn at
 * - reference: never timed; notes with their shadows at every zoom, for the others' pictures to be held against
 */
export type CanvasStyle = 'paths' | 'sprites' | 'reference'

/** Below this zoom, where a note is 16 pixels wide, paths draw no stand-in for text: it tints the paper. */
const TINT_ZOOM = 0.08
/** Below this zoom, where a note is 4 pixels wide, squares have a truer average colour than sprites. */
const SQUARE_ZOOM = 0.02

export class CanvasPeer implements Contender {
  readonly name: string
  readonly simplified: boolean
  readonly canvas: HTMLCanvasElement
  protected readonly context: CanvasRenderingContext2D
  private readonly paper = new Path2D(PAPER)
  private readonly standIn: string
  private readonly light = cached((color: string) => lightOf(this.context, color))
  private readonly tintedLight = cached((color: string) => lightOf(this.context, color, this.standIn))
  private readonly plainSprites = cached((side: number) => cached((color: string) => bakeNote(color, side)))
  private readonly inkAtlas = cached((scale: number) => bakeInk(this.scene.strokes, scale))
  private readonly noteSprites = cached((side: number) =>
    cached((color: string) => bakeNote(color, side, this.standIn)),
  )
  private readonly square = cached((color: string) => {
    const [r, g, b, alpha] = this.noteSprites(1)(color).getContext('2d')!.getImageData(0, 0, 1, 1).data
    const fill = `#${((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1)}`
    return { fill, side: SPRITE_SPAN * Math.sqrt(alpha / 255) }
  })

  /** `accelerated` asks for a canvas on the GPU, in place of `willReadFrequently`. */
  constructor(
    protected readonly scene: PeerScene,
    private readonly style: CanvasStyle = 'paths',
    accelerated = false,
  ) {
    this.name = `Canvas 2D ${style}${accelerated ? ' on the GPU' : ''}`
    this.canvas = createCanvas(WIDTH * scene.pixelRatio, HEIGHT * scene.pixelRatio)
    this.context = this.canvas.getContext('2d', { alpha: false, willReadFrequently: !accelerated })!
    this.standIn = standInColor(scene)
    this.simplified = style !== 'reference' && scene.notes.length > 0
  }

  draw(given: Camera): void {
    const { context, canvas } = this
    context.resetTransform()
    context.fillStyle = BACKGROUND
    context.fillRect(0, 0, canvas.width, canvas.height)

    const view = viewOf(given)
    const camera = { ...given, zoom: given.zoom * this.scene.pixelRatio }
    const { x, y, zoom } = camera
    const near = zoom >= DETAIL_ZOOM
    let noteStyle: CanvasStyle | 'squares' = near ? 'paths' : this.style
    if (this.style === 'reference') noteStyle = zoom < SQUARE_ZOOM ? 'squares' : 'sprites'
    if (noteStyle === 'paths') this.drawNotePaths(camera, view)
    if (noteStyle === 'sprites') this.drawNoteSprites(camera, view)
    if (near || (noteStyle === 'paths' && zoom >= TINT_ZOOM)) this.drawTexts(camera, view)

    context.setTransform(zoom, 0, 0, zoom, -x * zoom, -y * zoom)
    if (noteStyle === 'squares') this.drawNoteSquares(view)
    if (this.style === 'sprites' && !near) this.drawInkSprites(zoom, view)
    else this.drawInkPaths(view)
  }

  finish(): void {
    this.context.getImageData(0, 0, 1, 1)
  }

  destroy(): void {
    this.canvas.width = 0
  }

  private enter({ x, y, zoom }: Camera, note: PeerNote, mirror: number): void {
    const cos = note.cos * zoom
    const sin = note.sin * zoom
    this.context.setTransform(cos * mirror, sin * mirror, -sin, cos, (note.x - x) * zoom, (note.y - y) * zoom)
  }

  private drawNotePaths(camera: Camera, view: Bounds): void {
    const light = camera.zoom < TINT_ZOOM ? this.tintedLight : this.light
    for (const note of this.scene.notes) {
      if (!overlaps(note, view)) continue
      this.enter(camera, note, note.mirror)
      this.context.fillStyle = light(note.color)
      this.context.fill(this.paper)
    }
  }

  private drawTexts(camera: Camera, view: Bounds): void {
    const { context } = this
    for (const note of this.scene.notes) {
      if (!note.text || !overlaps(note, view)) continue
      this.enter(camera, note, 1)
      if (camera.zoom < DETAIL_ZOOM) paintStandIn(context, this.standIn)
      else paintText(context, this.scene, note)
    }
  }

  private drawNoteSprites(camera: Camera, view: Bounds): void {
    const spriteOf = (camera.zoom < DETAIL_ZOOM ? this.noteSprites : this.plainSprites)(
      spriteSide(camera.zoom),
    )
    for (const note of this.scene.notes) {
      if (!overlaps(note, view)) continue
      this.enter(camera, note, note.mirror)
      this.context.drawImage(
        spriteOf(note.color),
        -SPRITE_SPAN / 2,
        -SPRITE_SPAN / 2,
        SPRITE_SPAN,
        SPRITE_SPAN,
      )
    }
  }

  private drawNoteSquares(view: Bounds): void {
    for (const note of this.scene.notes) {
      if (!overlaps(note, view)) continue
      const { fill, side } = this.square(note.color)
      this.context.fillStyle = fill
      this.context.fillRect(note.x - side / 2, note.y - side / 2, side, side)
    }
  }

  private drawInkPaths(view: Bounds): void {
    let color = ''
    for (const stroke of this.scene.strokes) {
      if (!overlaps(stroke, view)) continue
      if (stroke.color !== color) this.context.fillStyle = color = stroke.color
      this.context.fill(stroke.path)
    }
  }

  private drawInkSprites(zoom: number, view: Bounds): void {
    const { canvas, scale, sprites } = this.inkAtlas(atlasScale(zoom))
    for (const stroke of this.scene.strokes) {
      if (!overlaps(stroke, view)) continue
      const { x, y, width, height, boardX, boardY } = sprites.get(stroke)!
      this.context.drawImage(canvas, x, y, width, height, boardX, boardY, width / scale, height / scale)
    }
  }
}
