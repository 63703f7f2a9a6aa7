import { parseColor, textColorOf, type Rgba } from '../fields/color.js'
import { blendOf, type Tone, type Toned } from '../marks/ink-tone.js'
import type { Paper } from '../marks/paper.js'
import { isLabel, type Words } from '../text/text-box.js'

/** Takes a CSS colour and gives the one to show instead. */
export type InkFilter = (color: string) => string

/** A board has a few dozen colours. The limit only keeps a program that animates one from filling the memory. */
const MOST_REMEMBERED = 4096

/** The colours that things are shown in, which depend on what they lie on. */
export class Palette {
  /** Premultiplied, from 0 to 1. */
  readonly clearColor: [number, number, number, number]
  private readonly filtered = new Map<string, string>()
  /** The text colour that is readable on each paper. */
  private readonly readable = new Map<string, string>()

  constructor(
    readonly background: string,
    readonly inkFilter: InkFilter | undefined,
  ) {
    this.clearColor = premultiply(parseColor(background))
  }

  /** The colour of ink, an outline or a fill, with the opacity in its alpha. On a note, given as itself or by its id, it is not filtered. */
  paint(color: string, opacity: number, note: Paper | string | undefined): Rgba {
    const [red, green, blue, alpha] = parseColor(note ? color : this.filter(color))
    return [red, green, blue, alpha * opacity]
  }

  ink(placed: Toned & { note: Paper | string | undefined }): Tone {
    const { mark, note, tone } = placed
    return tone ?? { color: this.paint(mark.color, mark.opacity, note), blend: blendOf(placed) }
  }

  /** `note` is the one that the mark is stuck to. */
  text(mark: Words, note?: Paper): string {
    const { textColor, backdrop } = mark
    if (!isLabel(mark)) return textColor ?? this.readableOn(mark.color)
    const hasBackdrop = backdrop !== undefined && parseColor(backdrop)[3] > 0
    if (note) return textColor ?? this.readableOn(hasBackdrop ? backdrop : note.color)
    if (textColor === undefined) return this.readableOn(hasBackdrop ? this.filter(backdrop) : mark.color)
    // A colour that was chosen for its backdrop stays, as long as that backdrop does.
    return hasBackdrop && this.filter(backdrop) === backdrop ? textColor : this.filter(textColor)
  }

  private readableOn(paper: string): string {
    let color = this.readable.get(paper)
    if (color === undefined) {
      if (this.readable.size >= MOST_REMEMBERED) this.readable.clear()
      this.readable.set(paper, (color = textColorOf({ color: paper }, this.background)))
    }
    return color
  }

  private filter(color: string): string {
    if (!this.inkFilter) return color
    let shown = this.filtered.get(color)
    if (shown === undefined) {
      try {
        shown = this.inkFilter(color)
        parseColor(shown)
      } catch (error) {
        reportError(error)
        shown = color
      }
      if (this.filtered.size >= MOST_REMEMBERED) this.filtered.clear()
      this.filtered.set(color, shown)
    }
    return shown
  }
}

export function premultiply([red, green, blue, alpha]: Rgba): [number, number, number, number] {
  return [(red / 255) * alpha, (green / 255) * alpha, (blue / 255) * alpha, alpha]
}
