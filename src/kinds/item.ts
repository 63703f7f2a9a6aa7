import type { JsonObject } from '../fields/json.js'
import type { Ink, InkFields } from '../marks/ink.js'
import type { Optional } from '../marks/mark-type.js'
import type { Paper, PaperFields } from '../marks/paper.js'

export type { StrokeEnd } from '../marks/ink-options.js'
export type { SampleFields, StrokeSample } from '../marks/samples.js'

interface Stacked {
  /** Unique, also among items that other tabs add. */
  readonly id: string
  /** Items are painted in the order of these keys, compared with `<`, and of their ids where keys are equal. */
  readonly order: string
}

/** The fields that an item of any kind may have. Each is absent unless it is set. */
export interface CommonFields {
  /** The program's own data. */
  readonly meta?: JsonObject
  /** People cannot move, change, erase or delete it until they unlock it. Programs can. */
  readonly locked?: boolean
  /** An http, https or mailto URL. */
  readonly link?: string
  /** Its groups, innermost first. */
  readonly groupIds?: readonly string[]
  /** The frame that it belongs to, and moves with. */
  readonly frameId?: string
}

/** What every item has. The board holds an item frozen, with every default filled in. Lengths are in board units. */
export interface BaseItem<Type extends string = string> extends Stacked, CommonFields {
  readonly type: Type
}

/** A sticky note. */
export interface Note extends BaseItem<'note'>, Paper {}

/** A stroke of ink. Its options are `getStroke`'s. */
export interface Stroke extends BaseItem<'stroke'>, Ink {
  /** The note it is written on. It moves, turns, stacks and is deleted with that note. */
  readonly noteId?: string
}

/** The item of each kind, by its type. `inkfold/kinds` augments this interface, and so can a program with its own. */
export interface ItemTypes {
  note: Note
  stroke: Stroke
}

export type Item = ItemTypes[keyof ItemTypes]

/** What `addNote` takes. */
export interface NoteFields extends PaperFields, Optional<CommonFields> {}

/** What `addStroke` takes. */
export interface StrokeFields extends InkFields, Optional<CommonFields> {
  noteId?: string | undefined
}

/** What `add` takes for a type of item. For one that `ItemTypes` does not list, only the board checks the fields. */
export type FieldsOf<Type extends string> = Type extends 'note'
  ? NoteFields
  : Type extends 'stroke'
    ? StrokeFields
    : Type extends keyof ItemTypes
      ? Optional<Omit<ItemTypes[Type], keyof Stacked | 'type'>>
      : Optional<CommonFields> & Record<string, unknown>

/** What `update` takes: the fields to change. `undefined` resets a field to its default. */
export type ItemPatch = { [Type in keyof ItemTypes]: Partial<FieldsOf<Type>> }[keyof ItemTypes] & {
  order?: string
}

/** What `put` takes: an item with its own identity and place in the stack. Absent fields get their defaults. */
export type ItemFields = Stacked &
  { [Type in keyof ItemTypes]: { type: Type } & FieldsOf<Type> }[keyof ItemTypes]
