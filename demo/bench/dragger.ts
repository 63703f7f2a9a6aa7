import type { Camera, Editor, Note } from 'inkfold'
import { NOTE_SIZE } from '../scenes/seeded-board.js'
import { readWebGlPixel, type Contender } from './contender.js'
import { catchUp } from './inkfold-contender.js'

/** Frames with a move of the pointer, between the press and the release. */
export const MOVES = 30
/** Pixels a move. */
export const STEP = { x: 6, y: 3 }

type PointerEventType = 'pointerdown' | 'pointermove' | 'pointerup'

/** An event of the mouse, with its main button. */
export function sendPointer(target: Element, type: PointerEventType, clientX: number, clientY: number): void {
  const mouse = { bubbles: true, cancelable: true, pointerId: 1, pointerType: 'mouse', isPrimary: true }
  const buttons = { button: type === 'pointermove' ? -1 : 0, buttons: type === 'pointerup' ? 0 : 1 }
  target.dispatchEvent(new PointerEvent(type, { ...mouse, ...buttons, clientX, clientY }))
}

/** Drags the selection through the editor's own input: a press, the moves and a release, a frame to each. */
export class Dragger implements Contender {
  readonly canvas: HTMLCanvasElement
  /** 1 for a drag down and to the right, −1 for the way back. */
  direction = 1
  private from = { x: 0, y: 0 }

  constructor(
    readonly name: string,
    readonly editor: Editor,
    private readonly grabbed: string,
  ) {
    this.canvas = editor.renderer.canvas
  }

  /** The middle of the grabbed note, in pixels. */
  get grip(): { x: number; y: number } {
    const { x, y } = this.editor.board.get(this.grabbed) as Note
    return this.editor.renderer.toScreen({ x: x + NOTE_SIZE / 2, y: y + NOTE_SIZE / 2 })
  }

  draw(_camera: Camera, frame: number): void {
    if (frame === 0) this.from = this.grip
    const steps = this.direction * Math.min(frame, MOVES)
    const type = frame === 0 ? 'pointerdown' : frame > MOVES ? 'pointerup' : 'pointermove'
    sendPointer(this.canvas, type, this.from.x + STEP.x * steps, this.from.y + STEP.y * steps)
    this.editor.renderer.render()
  }

  finish(): void {
    readWebGlPixel(this.canvas.getContext('webgl2')!)
  }

  catchUp(): Promise<void> {
    return catchUp(this.editor.renderer, this)
  }

  destroy(): void {}
}
