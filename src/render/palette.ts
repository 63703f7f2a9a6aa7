import { parseColor, textColorOf, type Rgba } from '../fields/color.js'
import type { Note, Stroke } from '../kinds/item.js'
import { isLabel } from '../text/text-box.js'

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

  /** With the stroke's opacity in its alpha. */
  ink({ color, opacity, noteId }: Pick<Stroke, 'color' | 'opacity' | 'noteId'>): Rgba {
    const [red, green, blue, alpha] = parseColor(noteId === undefined ? this.filter(color) : color)
    return [red, green, blue, alpha * opacity]
  }

  text(note: Note): string {
    if (note.textColor !== undefined) return isLabel(note) ? this.filter(note.textColor) : note.textColor
    let color = this.readable.get(note.color)
    if (color === undefined) {
      if (this.readable.size >= MOST_REMEMBERED) this.readable.clear()
      this.readable.set(note.color, (color = textColorOf(note, this.background)))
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
