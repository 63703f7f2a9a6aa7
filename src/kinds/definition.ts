import { readId } from '../fields/ids.js'
import { readJson } from '../fields/json.js'
import {
  quote,
  readBoolean,
  readCoordinate,
  readLength,
  readLink,
  readList,
  readNumber,
  readObject,
  readText,
  refuse,
  refuseUnknownFields,
  type Fields,
} from '../fields/readers.js'
import { InkfoldError } from '../error.js'
import type { Transform } from '../geometry/transform.js'
import { ink, readInk, transformInk, translateInk, type Ink } from '../marks/ink.js'
import type { CheckedMark } from '../marks/mark.js'
import { paper, readPaper, type Paper } from '../marks/paper.js'
import type { Item } from './item.js'
import { mergeFields } from './item-fields.js'
import type { Check, Kind } from './kind.js'
import { transformPlace } from './transform-place.js'

/** A kind with what follows from its definition, as a board uses it. */
export interface DefinedKind {
  readonly kind: Kind
  readonly version: number
  /** Every field that its items take. */
  readonly names: ReadonlySet<string>
  readonly together: readonly (readonly string[])[]
  /** Checks the fields, fills in the defaults and freezes the result. */
  create(id: string, order: string, fields: Fields, previous?: Item): Item
  /** Checks one of the marks that the kind gives. Absent for a kind whose items are their own marks. */
  readonly readMarks: ReadMarks | undefined
  transform(item: Item, transform: Transform): Fields
  /**
   * The item as `transform` and `create` would move it, at a fraction of their cost, under that id and order key. For
   * one that is its own mark.
   */
  readonly translate: ((item: Item, dx: number, dy: number, id: string, order: string) => Item) | undefined
}

type ReadMarks = (given: unknown) => CheckedMark[]

/** How deep groups may lie in each other. */
const DEEPEST_GROUP = 200

/** A check that gives `undefined` leaves the field absent. */
const COMMON_CHECKS: Readonly<Record<string, Check>> = {
  meta: (field, value) => readJson(field, readObject(field, value)),
  locked: (field, value) => readBoolean(field, value, false) || undefined,
  link: readLink,
  groupIds(field, value) {
    const ids = readList(field, value, DEEPEST_GROUP, readId)
    return ids.length > 0 ? ids : undefined
  },
  frameId: readId,
}

const IDENTITY = ['id', 'type', 'order']
const RESERVED = new Set([...IDENTITY, ...Object.keys(COMMON_CHECKS), 'noteId', 'kindVersion', '__proto__'])
const OWN_MARKS = {
  paper: { names: paper.names, read: readPaper, translate: translatePaper },
  ink: { names: ink.names, read: readInk, translate: translateInk },
}

const definedKinds = new WeakMap<object, DefinedKind>()

/**
 * What `defineKind` does. Notes and strokes call it directly, with no `readMarks`, so that a program with only those
 * two is bundled without the other marks and the parser of SVG paths.
 */
export function register<Fields extends object>(kind: Kind<Fields>, readMarks?: ReadMarks): Kind<Fields> {
  definedKinds.set(readObject('A kind', kind), define(kind, readMarks))
  return kind
}

export function definitionOf(kind: unknown): DefinedKind {
  return definedKinds.get(kind as object) ?? refuse('A kind', 'what defineKind gave', kind)
}

function define(kind: Kind, readMarks: ReadMarks | undefined): DefinedKind {
  const { type, marks, sticks, migrations = [], together = [] } = kind
  if (typeof type !== 'string' || !/^[a-z][\w.:-]{0,63}$/i.test(type))
    refuse("A kind's type", 'a short name such as "pin"', type)
  if (typeof marks !== 'function' && marks !== 'paper' && marks !== 'ink')
    refuse(`The marks of ${quote(type)}`, 'a function, "paper" or "ink"', marks)
  if (kind.dependsOn && (sticks || typeof marks !== 'function')) {
    throw new InkfoldError(
      `The kind ${quote(type)} has dependsOn, so its marks must be a function, and it cannot stick to a note`,
    )
  }
  const own = typeof marks === 'string' ? OWN_MARKS[marks] : undefined
  const defaults = readObject('defaults', kind.defaults ?? {})
  const given = readObject('checks', kind.checks ?? {}) as Readonly<Record<string, Check>>
  const listed = [...new Set([...Object.keys(defaults), ...Object.keys(given)])]
  const taken = listed.find((name) => RESERVED.has(name))
  if (taken) throw new InkfoldError(`The kind ${quote(type)} cannot define ${quote(taken)}: the board does`)

  const checks = [
    ...listed
      .filter((name) => !own?.names.includes(name))
      .map((name) => {
        const check = given[name] ?? checkLike(name, defaults[name])
        return {
          name,
          check,
          fallback: defaults[name] === undefined ? undefined : check(name, defaults[name]),
        }
      }),
    ...Object.entries({ ...(sticks && { noteId: readId }), ...COMMON_CHECKS }).map(([name, check]) => ({
      name,
      check,
      fallback: undefined,
    })),
  ]
  const names = new Set([...IDENTITY, ...(own?.names ?? []), ...checks.map(({ name }) => name)])
  const checksOfKind = checks.filter(({ name }) => !Object.hasOwn(COMMON_CHECKS, name))
  const markDefaults = listed.filter((name) => own?.names.includes(name))
  const place = [...['x', 'y', 'points'].filter((name) => names.has(name)), ...(sticks ? ['noteId'] : [])]
  const owner = `${/^[aeiou]/i.test(type) ? 'An' : 'A'} ${type}`

  /** Adds the fields that are not the mark's. */
  function complete(begun: object, fields: Fields): Item {
    const item = begun as Record<string, unknown>
    for (const { name, check, fallback } of hasCommonFields(fields) ? checks : checksOfKind) {
      const value = fields[name] === undefined ? fallback : check(name, fields[name])
      if (value !== undefined) item[name] = value
    }
    return Object.freeze(item) as unknown as Item
  }

  return {
    kind,
    version: migrations.length + 1,
    names,
    readMarks,
    together: [...together, place, ['width', 'height']].filter(
      (set, at) =>
        at < together.length ||
        (set.length > 1 && set.every((name) => names.has(name) && !together.flat().includes(name))),
    ),
    create(id, order, fields, previous) {
      refuseUnknownFields(owner, fields, names)
      for (const name of markDefaults)
        if (fields[name] === undefined) fields = mergeFields(fields, { [name]: defaults[name] })
      return complete(own ? own.read(fields, id, type, order, previous as Ink) : { id, type, order }, fields)
    },
    translate:
      own && !kind.transform
        ? (item, dx, dy, id, order) =>
            complete(own.translate(item as never, dx, dy, id, order), item as unknown as Fields)
        : undefined,
    transform: (kind.transform ??
      (marks === 'ink' ? transformInk : transformPlace)) as DefinedKind['transform'],
  }
}

function translatePaper(
  item: Item & Paper & Fields,
  dx: number,
  dy: number,
  id: string,
  order: string,
): Paper {
  const moved: Paper & { x: number; y: number } = readPaper(item, id, item.type, order)
  moved.x = readCoordinate('x', item.x + dx)
  moved.y = readCoordinate('y', item.y + dy)
  return moved
}

/** Few items have any, and asking by name is much quicker than looking each one up. */
function hasCommonFields({ meta, locked, link, groupIds, frameId }: Fields): boolean {
  return (
    meta !== undefined ||
    locked !== undefined ||
    link !== undefined ||
    groupIds !== undefined ||
    frameId !== undefined
  )
}

function checkLike(name: string, example: unknown): Check {
  if (typeof example === 'string') return readText
  if (typeof example === 'boolean') return (field, value) => readBoolean(field, value, example)
  if (typeof example !== 'number') return readJson
  if (name === 'x' || name === 'y') return readCoordinate
  if (name === 'width' || name === 'height') return readLength
  return (field, value) => readNumber(field, value, -Infinity, Infinity)
}
