import type { PlacedMark } from '../board/placed.js'
import { cssOf, parseColor, textColorOf, type Rgba } from '../fields/color.js'
import { isDark, over, withContrast } from '../fields/contrast.js'
import { blendOf, toneOn, type Tone, type TonedInk } from '../marks/ink-tone.js'
import type { Ink } from '../marks/ink.js'
import type { Paper } from '../marks/paper.js'
import { shadowOn, type Look } from '../marks/real-look.js'
import { isLabel, type Words } from '../text/text-box.js'

/** Takes a CSS colour and gives the one to show instead. */
export type InkFilter = (color: string) => string

export interface PaletteOptions {
  background: string
  look: Look
  inkFilter?: InkFilter | undefined
  minContrast?: number
}

/** A board has a few dozen colours. The limit only keeps a program that animates one from filling the memory. */
const MOST_REMEMBERED = 4096

/** The colours that things are shown in, which depend on what they lie on. */
export class Palette {
  readonly background: string
  readonly look: Look
  readonly inkFilter: InkFilter | undefined
  readonly minContrast: number
  /** Premultiplied, from 0 to 1. */
  readonly clearColor: [number, number, number, number]
  /** What the real look's shadows tend to, from 0 to 1, and their strength. */
  readonly shadowTone: number[]
  /** Whether those shadows are pale enough to lighten a dark ground, and so must follow what they fall on. */
  readonly adaptsShadows: boolean
  /** Whether all ink and labels follow the ground that they lie on, and whether anything does. */
  readonly adaptsAll: boolean
  readonly adaptsAny: boolean
  private readonly tones = new Map<string, Tone>()
  private readonly filtered = new Map<string, string>()
  /** The text colour that is readable on each paper. */
  private readonly readable = new Map<string, string>()

  constructor({ background, look, inkFilter, minContrast = 1 }: PaletteOptions) {
    this.background = background
    this.look = look
    this.inkFilter = inkFilter
    this.minContrast = minContrast
    const color = parseColor(background)
    this.clearColor = premultiply(color)
    this.shadowTone = shadowOn(color).map((value, at) => (at < 3 ? value / 255 : value))
    this.adaptsShadows = look === 'real' && color[3] === 1 && !isDark(color)
    this.adaptsAll = inkFilter !== undefined || minContrast > 1
    this.adaptsAny = this.adaptsAll || isDark(color) || color[3] < 1 || this.adaptsShadows
  }

  with(changes: Partial<PaletteOptions>): Palette {
    return new Palette({ ...this, ...changes })
  }

  /** A picture may be, and counts as one. */
  isDarkGround(ground: PlacedMark): boolean {
    const color = this.colorOf(ground)
    return color === undefined || this.readableOn(color) === '#ffffff'
  }

  adaptsInk({ blend }: Ink): boolean {
    return blend ? this.adaptsAny : this.adaptsAll
  }

  /** The colour of ink, an outline or a fill, with the opacity in its alpha. On a note, it is not filtered. */
  paint(color: string, opacity: number, note: Paper | undefined): Rgba {
    const [red, green, blue, alpha] = parseColor(note ? color : this.filter(color))
    return [red, green, blue, alpha * opacity]
  }

  ink(placed: { mark: TonedInk; note: Paper | undefined }): Tone {
    const { mark, note } = placed
    return mark.tone ?? { color: this.paint(mark.color, mark.opacity, note), blend: blendOf(placed) }
  }

  /** The tone of ink on a ground, or on the bare board. */
  inkOn({ color, opacity, blend }: Ink, ground: PlacedMark | undefined): Tone {
    const below = this.colorOf(ground)
    const shown = ground || blend ? color : this.filter(color)
    const key = `${shown} ${opacity} ${blend} ${below}`
    let tone = this.tones.get(key)
    if (!tone) {
      const [red, green, blue, alpha] = parseColor(shown)
      tone = toneOn(
        [red, green, blue, alpha * opacity],
        blend,
        below === undefined ? below : parseColor(below),
        this.minContrast,
      )
      if (this.tones.size >= MOST_REMEMBERED) this.tones.clear()
      this.tones.set(key, tone)
    }
    return tone
  }

  /** The colour of a label's words on a ground, or on the bare board. */
  textOn(mark: Words, ground: PlacedMark | undefined): string {
    const below = this.colorOf(ground)
    const color = ground ? (mark.textColor ?? this.readableOn(below ?? mark.color)) : this.text(mark)
    if (below === undefined || parseColor(below)[3] < 1) return color
    return cssOf(withContrast(parseColor(color), parseColor(below), this.minContrast))
  }

  /** `note` is the one that the mark is stuck to. */
  text(mark: Words, note?: Paper): string {
    const { textColor, backdrop } = mark
    if (mark.patches) return textColor!
    if (!isLabel(mark)) return textColor ?? this.readableOn(mark.color)
    const hasBackdrop = backdrop !== undefined && parseColor(backdrop)[3] > 0
    if (note) return textColor ?? this.readableOn(hasBackdrop ? backdrop : note.color)
    if (textColor === undefined) return this.readableOn(hasBackdrop ? this.filter(backdrop) : mark.color)
    // A colour that was chosen for its backdrop stays, as long as that backdrop does.
    return hasBackdrop && this.filter(backdrop) === backdrop ? textColor : this.filter(textColor)
  }

  /** What a ground looks like over the board. A picture has no one colour. */
  private colorOf(ground: PlacedMark | undefined): string | undefined {
    if (!ground) return this.background
    const { markType, mark, note } = ground
    if (markType === 'paper' && parseColor(mark.color)[3] === 1) return mark.color
    if (markType === 'picture') return undefined
    const own =
      markType === 'paper' || markType === 'text'
        ? parseColor(mark.color)
        : this.paint(markType === 'box' ? mark.fill : mark.color, mark.opacity, note)
    return cssOf(over(own, parseColor(this.background)))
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
