// The boards that docs/paper.md shows, each drawn in both looks side by side. Runs in a page.
import { createRenderer, Board } from 'inkfold'
import { PAPERS } from '../../src/app/palettes.ts'
import { seededRandom } from '../../test/support/random.ts'

const [WIDTH, HEIGHT] = [440, 330]
const PIXEL_RATIO = 1.5
const LIGHT = '#f5f3ee'
const COLORS = Object.values(PAPERS)
const WORDS = ['Call the printer', 'Fewer steps', 'Why now?', 'Ask Amal', 'Try it on paper', 'Ship it']

const ONE = [{ x: 100, y: 40, width: 240, height: 240, color: PAPERS.yellow, text: 'Call the printer' }]

function heap() {
  const random = seededRandom(4)
  return Array.from({ length: 11 }, (_, at) => ({
    x: 18 + (at % 4) * 92 + random() * 16,
    y: 18 + Math.floor(at / 4) * 82 + random() * 16,
    width: 120,
    height: 120,
    rotation: (random() - 0.5) * 0.3,
    color: COLORS[[0, 0, 2, 4, 5, 0, 0, 7, 1, 6, 3][at]],
    fold: [0.12, 0.05, 0.2][at % 3],
    foldSide: at % 2 ? 'right' : 'left',
    text: WORDS[at % WORDS.length],
  }))
}

function pile() {
  const random = seededRandom(2)
  return Array.from({ length: 30 }, () => ({
    ...ONE[0],
    x: 96 + random() * 8,
    y: 36 + random() * 8,
    rotation: (random() - 0.5) * 0.08,
  }))
}

const FOLDS = [0, 0.05, 0.12, 0.18, 0.24, 0.3].map((fold, at) => ({
  x: 22 + (at % 3) * 138,
  y: 28 + Math.floor(at / 3) * 148,
  width: 120,
  height: 120,
  rotation: 0,
  color: COLORS[at],
  fold,
  text: `fold ${fold}`,
  fontSize: 20,
  ruling: [undefined, 'lined', undefined, 'squared', undefined, 'dotted'][at],
}))

export const SCENES = {
  note: { notes: ONE },
  folds: { notes: FOLDS },
  heap: { notes: heap() },
  pile: { notes: pile(), background: '#ffffff' },
  dark: { notes: heap(), background: '#1d1e23' },
  close: { notes: [{ ...ONE[0], width: 120, height: 120, rotation: 0 }], camera: { x: 92, y: 126, zoom: 8 } },
}

/** A PNG as a data URL: the classic look on the left, and the real one on the right. */
export async function drawBothLooks({ notes, background = LIGHT, camera }) {
  const size = { width: 2 * WIDTH * PIXEL_RATIO, height: HEIGHT * PIXEL_RATIO }
  const both = Object.assign(document.createElement('canvas'), size).getContext('2d')
  const board = new Board()
  for (const note of notes) board.addNote(note)
  for (const [at, look] of ['classic', 'real'].entries()) {
    const canvas = document.body.appendChild(document.createElement('canvas'))
    canvas.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`
    const renderer = createRenderer(canvas, board, { look, background, pixelRatio: PIXEL_RATIO })
    if (camera) renderer.setCamera(camera)
    await renderer.settled()
    both.drawImage(canvas, at * WIDTH * PIXEL_RATIO, 0)
    renderer.destroy()
    canvas.remove()
  }
  return both.canvas.toDataURL()
}
