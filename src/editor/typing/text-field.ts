import { boxToBoard, type Box } from '../../geometry/box.js'
import { clamp } from '../../geometry/measure.js'
import type { Paper } from '../../marks/paper.js'
import type { Renderer } from '../../render/renderer.js'
import { addElement, focusedBeside } from '../overlay/elements.js'
import { splicesBetween } from './splices.js'

/** Room around the lines for letters that reach out of them, in ems. */
const OVERHANG = 0.3
// In CSS pixels. Below 16, iOS zooms the page in on a field, and a browser's least font size may apply.
const LEAST_FONT_SIZE = 20
const MOST_FONT_SIZE = 400
/** WebKit floors a line's height to whole pixels. At 1.3 ems it is whole for every tenth font size. */
const FONT_SIZE_STEP = 10
/** Layout rounds lengths to 1/64 px, which must not push out a word that just fits. */
const WIDTH_SLACK = 0.02

const PLAIN =
  'all:initial;direction:ltr;position:absolute;left:0;top:0;text-rendering:geometricPrecision;text-size-adjust:none;'

/** A textarea that lies over an item's drawn text, letter on letter. */
export class TextField {
  readonly element: HTMLTextAreaElement
  /** An unseen line in the field's font, with a marker on its baseline. */
  private readonly gauge: HTMLElement
  private readonly baselineMarker: HTMLElement
  private overflows = false
  /** CSS pixels on screen to a pixel of the field. */
  private scale = 1

  constructor(
    root: HTMLElement,
    private readonly renderer: Renderer,
    label: string,
  ) {
    this.element = addElement(
      root,
      'textarea',
      `${PLAIN}transform-origin:0 0;overflow:hidden;white-space:pre-wrap;overflow-wrap:break-word;` +
        'unicode-bidi:plaintext;font-kerning:normal;cursor:text;-webkit-user-select:text;user-select:text',
      {
        'aria-label': label,
        spellcheck: 'true',
        autocapitalize: 'sentences',
        'data-inkfold-part': 'text',
      },
    )
    this.gauge = addElement(root, 'div', `${PLAIN}visibility:hidden;white-space:pre`)
    this.gauge.textContent = ' '
    this.baselineMarker = addElement(this.gauge, 'span', 'all:unset;display:inline-block')
    for (const { style } of [this.element, this.gauge]) style.fontFamily = renderer.fontFamily
  }

  get hasFocus(): boolean {
    return focusedBeside(this.element) === this.element
  }

  /** `onBoard` is the mark's box in board space. The field is set near its size on screen, since a transform would scale the caret too. */
  place(mark: Paper, onBoard: Box, color: string): void {
    const { renderer } = this
    // The field shows Markdown as it is typed.
    const { box, fontSize, lineHeight, lines, top } = renderer.textLayout({ ...mark, markdown: false })
    const { zoom } = renderer.camera
    const fieldSize = clamp(
      FONT_SIZE_STEP * Math.round((fontSize * zoom) / FONT_SIZE_STEP),
      LEAST_FONT_SIZE,
      MOST_FONT_SIZE,
    )
    /** Board units to a pixel of the field. */
    const unit = fontSize / fieldSize
    const fieldLineHeight = Math.round(lineHeight / unit)
    for (const { style } of [this.element, this.gauge]) {
      style.fontSize = `${fieldSize}px`
      style.lineHeight = `${fieldLineHeight}px`
    }
    const padding = Math.round(OVERHANG * fieldSize)
    // Browsers round a font's ascent and leading, each in its own way, so the baseline is measured.
    const fieldTop = lines[0].baseline - (this.baselineMarker.offsetTop + padding) * unit
    const { x, y } = renderer.toScreen(boxToBoard(onBoard, { x: box.minX - padding * unit, y: fieldTop }))
    // Text that does not fit the paper scrolls, so the caret is always on it.
    const room = Math.max(lineHeight, mark.height - top - padding * unit) / unit
    this.scale = unit * zoom
    Object.assign(this.element.style, {
      width: `${(box.maxX - box.minX) / unit + WIDTH_SLACK}px`,
      height: `${Math.min(lines.length * fieldLineHeight, room)}px`,
      padding: `${padding}px`,
      textAlign: mark.align,
      color,
      transform: `translate(${x}px,${y}px) rotate(${onBoard.rotation}rad) scale(${this.scale})`,
    })
    // A browser may break lines elsewhere than the layout does, and need more of them.
    const needed = fieldLineHeight * Math.round((this.element.scrollHeight - 2 * padding) / fieldLineHeight)
    this.element.style.height = `${Math.min(needed, room)}px`
    this.overflows = needed > room
    // A keystroke that wraps a line scrolls the field before it has grown.
    if (!this.overflows) this.element.scrollTop = 0
  }

  /** Replaces only the parts that differ, so that the caret keeps its place in the rest. */
  replaceText(text: string): void {
    for (const splice of splicesBetween(this.element.value, text)) {
      this.element.setRangeText(splice.text, splice.start, splice.end, 'preserve')
    }
  }

  /** Scrolls text that overflows by that many CSS pixels. Returns false if all of it shows. */
  scrollBy(pixels: number): boolean {
    if (this.overflows) this.element.scrollTop += pixels / this.scale
    return this.overflows
  }

  remove(): void {
    this.element.remove()
    this.gauge.remove()
  }
}
