import { readdirSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { InkfoldError } from '../../../src/error.ts'
import { readBoard } from '../../../src/files/read/read-board.ts'
import { allKinds } from '../../../src/kinds.ts'

const folder = new URL('../../fixtures/read/', import.meta.url)

export const FIXTURES = readdirSync(folder).sort()

export const fixture = (name) => readFileSync(new URL(name, folder), 'utf8')

/** Reads text, bytes, or a value as JSON, and sorts out what came of it. */
export async function read(content, name = undefined, kinds = undefined) {
  const input =
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content)
  const { board, skipped, background } = await readBoard(input, { name, kinds })
  const items = board.items()
  const notes = items.filter(({ type }) => type === 'note')
  return {
    board,
    background,
    items,
    ofType: (wanted) => items.filter(({ type }) => type === wanted),
    notes,
    papers: notes.filter(({ color }) => color !== 'transparent'),
    labels: notes.filter(({ color }) => color === 'transparent'),
    strokes: items.filter(({ type }) => type === 'stroke'),
    texts: notes.map(({ text }) => text),
    skipped: Object.fromEntries(skipped.map(({ kind, count }) => [kind, count])),
  }
}

/** As `read`, onto a board with every kind. */
export const readAll = (content, name = undefined) => read(content, name, allKinds)

/** The message of the `InkfoldError` that reading must end in. */
export async function refusal(content, name = undefined) {
  const error = await read(content, name).then(
    () => undefined,
    (error) => error,
  )
  expect(error).toBeInstanceOf(InkfoldError)
  return error.message
}

/** Items without what differs from one reading to the next. */
export const contentOf = (items) =>
  items.map((item) => ({ ...item, id: '', order: '', noteId: Boolean(item.noteId) }))

export const rounded = (numbers, digits = 2) => numbers.map((number) => Number(number.toFixed(digits)) + 0)

export const pointsOf = (stroke) => stroke.points.map((point) => rounded(point))

export const endsOf = ({ points }) => [rounded(points[0].slice(0, 2)), rounded(points.at(-1).slice(0, 2))]

export const centreOf = ({ x, y, width, height }) => rounded([x + width / 2, y + height / 2])

/** Left, top, right and bottom of a stroke's samples. */
export function boxOf({ points }, digits = 1) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
  return rounded([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)], digits)
}

/** How far a point lies from the line through a stroke's samples. */
export function distanceTo({ points }, [x, y]) {
  const distances = points.map(([bx, by], index) => {
    const [ax, ay] = points[Math.max(0, index - 1)]
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)
    const share = Math.min(1, Math.max(0, along || 0))
    return Math.hypot(ax + (bx - ax) * share - x, ay + (by - ay) * share - y)
  })
  return Math.min(...distances)
}
