import { Board } from '../board/board.js'
import { readChoice, readObject, refuseUnknownFields } from '../fields/readers.js'
import { NOTE_DEFAULTS } from '../kinds/note/note.js'
import { STROKE_DEFAULTS } from '../kinds/stroke/stroke.js'
import type { Styles } from './editor-api.js'

export function defaultStyles(): Readonly<Styles> {
  return Object.freeze({
    note: Object.freeze({ color: NOTE_DEFAULTS.color }),
    pen: Object.freeze({ color: STROKE_DEFAULTS.color, size: 5, streamline: 0.4 }),
    highlighter: Object.freeze({ color: '#ffd60a', opacity: 0.4, size: 22, thinning: 0 }),
  })
}

/** The styles with one of them patched. A bad field is refused now, not when the user next draws. */
export function patchStyles(styles: Styles, tool: keyof Styles, patch: unknown): Readonly<Styles> {
  readChoice('tool', tool, ['note', 'pen', 'highlighter'])
  const fields = readObject('style', patch)
  const known = tool === 'note' ? [...Object.keys(NOTE_DEFAULTS), 'textColor'] : Object.keys(STROKE_DEFAULTS)
  refuseUnknownFields(`The ${tool} style`, fields, new Set(known.filter((name) => name !== 'text')))
  const entries = Object.entries({ ...styles[tool], ...fields })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, value && typeof value === 'object' ? Object.freeze({ ...value }) : value])
  const style = Object.freeze(Object.fromEntries(entries))
  if (tool === 'note') new Board().addNote({ ...style, x: 0, y: 0 })
  else new Board().addStroke({ ...style, points: [[0, 0]] })
  return Object.freeze({ ...styles, [tool]: style })
}
