import { Board, InkfoldError, LIMITS } from 'inkfold'
import type { AppOptions, Part } from 'inkfold/app'
import { allKinds } from 'inkfold/kinds'
import { House, Sparkles } from 'lucide'

function wholeNumber(query: URLSearchParams, name: string, fallback: number): number {
  const text = query.get(name)
  if (text === null) return fallback
  const value = text.trim() ? Number(text) : NaN
  if (Number.isSafeInteger(value) && value >= 0) return value
  throw new InkfoldError(`In the address, ${name} must be a whole number, not "${text}".`)
}

async function generate(board: Board, query: URLSearchParams): Promise<void> {
  const notes = wholeNumber(query, 'notes', 0)
  const strokes = wholeNumber(query, 'strokes', 0)
  const seed = wholeNumber(query, 'seed', 1)
  if (notes + strokes > LIMITS.items) {
    throw new InkfoldError(`A board holds at most ${LIMITS.items.toLocaleString('en')} items.`)
  }
  const { fillBoard } = await import('./scenes/seeded-board.js')
  fillBoard(board, { notes, strokes, seed })
}

const offer: Part = (app) =>
  app.add('menu', {
    label: 'Try 20,000 items',
    icon: Sparkles,
    href: '?notes=10000&strokes=10000',
    group: 90,
  })

/**
 * The options for an address that may ask for a generated board, as `?notes=10000&strokes=10000` does. The stored
 * boards are then not even opened, so nothing done to it can reach them.
 */
export async function generatedBoard(query: URLSearchParams): Promise<AppOptions> {
  if (!query.has('notes') && !query.has('strokes')) return { welcome: true, parts: [offer] }
  const board = new Board({ kinds: allKinds })
  const failure = await generate(board, query).catch((error: Error) => error)
  const explain: Part = (app) => {
    app.add('menu', { label: 'Back to my board', icon: House, href: location.pathname, group: 90 })
    app.notify({
      title: failure ? 'No board was generated' : 'This is a generated board',
      detail: failure?.message ?? 'It is not saved, and your own is untouched.',
      until: 'dismissed',
      actions: { 'Back to my board': () => location.assign(location.pathname) },
    })
  }
  return { board, storage: true, parts: [explain] }
}
