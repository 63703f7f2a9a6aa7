import type { StoredBoard } from '../../storage.js'
import { element, type Child } from '../ui/element.js'
import type { Words } from '../words/english.js'
import { thumbnailCanvas } from './thumbnail.js'

/** The longest name that the list of boards takes. */
export const LONGEST_NAME = 200

/** Each unit with its length in seconds. Anything a week old or more is given by its date. */
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const
const WEEK = 7 * 86_400

export const nameOf = (words: Words, { name }: StoredBoard): string => name || words.untitled

/** Such as "5 minutes ago". */
function since({ language }: Words, time: number): string {
  const seconds = (Date.now() - time) / 1000
  if (seconds >= WEEK) return new Date(time).toLocaleDateString(language, { dateStyle: 'medium' })
  const relative = new Intl.RelativeTimeFormat(language, { numeric: 'auto' })
  const unit = UNITS.find(([, length]) => seconds >= length)
  return unit ? relative.format(-Math.floor(seconds / unit[1]), unit[0]) : relative.format(0, 'second')
}

/** A board's picture, name and age, and buttons. With `open`, the picture and the name are a button too. */
export function boardCard(
  words: Words,
  entry: StoredBoard,
  open: (() => void) | undefined,
  ...buttons: Child[]
): HTMLElement {
  const name = nameOf(words, entry)
  const time = entry.deletedAt ?? entry.changedAt
  const face = element(
    open ? 'button' : 'div',
    { class: 'board-face', type: open && 'button' },
    thumbnailCanvas(entry.thumbnail),
    element('strong', { dir: 'auto' }, name),
  )
  if (open) face.addEventListener('click', open)
  const age = element(
    'time',
    { datetime: time && new Date(time).toISOString() },
    Boolean(time) && since(words, time!),
  )
  const footer = element(
    'div',
    { role: 'group', 'aria-label': name },
    entry.link && element('small', { class: 'shared' }, words.shared),
    age,
    ...buttons,
  )
  return element('li', { class: 'board-card', 'data-id': entry.id }, face, footer)
}
