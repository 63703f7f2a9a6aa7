import type { Point } from '../geometry/bounds.js'
import type { Box } from '../geometry/box.js'
import type { Transform } from '../geometry/transform.js'
import type { Mark } from '../marks/mark.js'
import type { BaseItem, Item } from './item.js'

/** What a kind can ask about the items that its own depend on. All is in board space. */
export interface KindContext {
  get(id: string): Item | undefined
  /** The item's own box if it has one, or else an upright one around it. */
  box(id: string): Box | undefined
  /** Where a line from `from` to `to` first meets the item's true edge. */
  edge(id: string, from: Point, to: Point): Point | undefined
}

/** Gives the value to store, which must be frozen plain JSON, or throws an `InkfoldError` that names the field. */
export type Check<Value = unknown> = (field: string, value: unknown) => Value

/** An item as it was stored, perhaps by another release. */
export type StoredRecord = Readonly<Record<string, unknown>>

/** A kind says which fields its items have, and which marks they make. */
export interface Kind<Fields extends object = object> {
  /** The `type` of its items: letters, digits, `-`, `_`, `.` and `:`. */
  readonly type: string
  /** Each field with its default. A field whose default is `undefined` is absent unless it is set. */
  readonly defaults?: Fields
  /** A field with no check takes a value of its default's type, or any JSON if that is not a number, string or boolean. */
  readonly checks?: { readonly [Name in keyof Fields]?: Check<NoInfer<Fields[Name]>> }
  /**
   * What an item looks like, back to front. It must depend on its arguments alone. With `'paper'` or `'ink'`, an item
   * has that mark's fields beside its own, and is the mark itself, which costs no memory.
   */
  readonly marks: 'paper' | 'ink' | MarksOf<BaseItem & NoInfer<Fields>>
  /** Whether its items have a `noteId`. One that is stuck to a note is in that note's space, and stacks and goes with it. */
  readonly sticks?: boolean
  /** The first takes a record of version 1 to version 2, and so on. The kind's version is one more than their number. */
  readonly migrations?: readonly ((record: StoredRecord) => StoredRecord)[]
  /** Sets of fields that only make sense together. When two people edit a set, one of them wins the whole of it. */
  readonly together?: readonly (readonly string[])[]
  /** The fields that change when an item is moved, scaled or turned. By default those of its box or point. */
  transform?(item: BaseItem & Fields, transform: Transform): Partial<Fields>
  /** The ids of the items that its marks are worked out from. They need not be on the board. */
  dependsOn?(item: BaseItem & Fields): readonly string[]
  /**
   * The fields that change when those items get other ids, as in a copy. Where `newId` gives nothing, that item is
   * about to go, and this one should stay as it looks without it.
   */
  relink?(
    item: BaseItem & Fields,
    newId: (id: string) => string | undefined,
    context: KindContext,
  ): Partial<Fields>
  /** Words for a screen reader. By default its type and its `text`. */
  describe?(item: BaseItem & Fields, context: KindContext): string
}

/** The type of a method, since a kind of any fields can then stand in a list of kinds. */
type MarksOf<Of> = { marks(item: Of, context: KindContext): readonly Mark[] }['marks']
