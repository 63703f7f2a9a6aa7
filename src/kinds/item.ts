import type { EasingName } from '../freehand/easings.js'

interface Stacked {
  /** Unique, also among items that other tabs add. */
  readonly id: string
  /** Items are painted in the order of these keys, compared with `<`, and of their ids where keys are equal. */
  readonly order: string
}

/** A sticky note, as the board holds it: frozen, with every default filled in. Lengths are in board units. */
export interface Note extends Stacked {
  readonly type: 'note'
  /** The top-left corner before rotation, y down. */
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
  /** Radians, clockwise, about the centre. */
  readonly rotation: number
  /** Any CSS colour in sRGB. `'transparent'` makes a label, with no paper or shadow. */
  readonly color: string
  /** How far the bottom corner curls away, from 0 to 0.3. */
  readonly fold: number
  readonly foldSide: 'left' | 'right'
  readonly text: string
  /** Absent for a colour that is readable on the paper. */
  readonly textColor?: string
  /** `'auto'` fits the text to the paper. */
  readonly fontSize: number | 'auto'
  readonly align: 'left' | 'center' | 'right'
}

/** A sample as the board gives it back. */
export type StrokeSample = readonly [x: number, y: number, pressure?: number]

/** A sample as the board takes it. */
export type SampleFields =
  | readonly (number | undefined)[]
  | { readonly x: number; readonly y: number; readonly pressure?: number | undefined }

/** How one end of a stroke is finished. */
export interface StrokeEnd {
  /** Round or flat. Ignored under a taper. */
  readonly cap: boolean
  /** A distance, or `true` for the stroke's whole length. */
  readonly taper: number | boolean
  readonly easing: EasingName
}

/** A stroke of ink, as the board holds it: frozen, with every default filled in. Options are `getStroke`'s. */
export interface Stroke extends Stacked {
  readonly type: 'stroke'
  /** In board space or, with `noteId`, counted from that note's unrotated top-left corner. */
  readonly points: readonly StrokeSample[]
  readonly color: string
  readonly opacity: number
  /** The note it is written on. It moves, turns, stacks and is deleted with that note. */
  readonly noteId?: string
  readonly size: number
  readonly thinning: number
  readonly smoothing: number
  readonly streamline: number
  readonly simulatePressure: boolean
  readonly easing: EasingName
  readonly start: StrokeEnd
  readonly end: StrokeEnd
}

export type Item = Note | Stroke

/** `undefined` stands for the default. */
type Optional<Fields> = { -readonly [Name in keyof Fields]?: Fields[Name] | undefined }

/** What `addNote` takes. */
export interface NoteFields extends Optional<Omit<Note, keyof Stacked | 'type'>> {
  x: number
  y: number
}

/** What `addStroke` takes. */
export interface StrokeFields extends Optional<
  Omit<Stroke, keyof Stacked | 'type' | 'points' | 'start' | 'end'>
> {
  points: readonly SampleFields[]
  start?: Optional<StrokeEnd> | undefined
  end?: Optional<StrokeEnd> | undefined
}

/** What `update` takes: the fields to change. `undefined` resets a field to its default. */
export type ItemPatch = (Partial<NoteFields> | Partial<StrokeFields>) & { order?: string }

/** What `put` takes: an item with its own identity and place in the stack. Absent fields get their defaults. */
export type ItemFields = Stacked & (({ type: 'note' } & NoteFields) | ({ type: 'stroke' } & StrokeFields))
