import type { Board, Bounds } from '../../index.js'
import { HIGHLIGHTS, INKS, PAPERS } from '../palettes.js'
import type { Words } from '../words/english.js'
import { drawDiagram } from './diagram.js'
import * as doodles from './doodles.js'
import { trace, write } from './hand.js'
import { SIGNATURE } from './letters.js'
import { sheetAt, type Sheet } from './sheet.js'

export interface Device {
  /** The app is taller than it is wide. */
  upright: boolean
  touch: boolean
  words: Words
}

function title(sheet: Sheet, { words }: Device): void {
  sheet.highlight(trace('M52 128C150 116 290 112 418 112'), { color: HIGHLIGHTS.yellow, size: 40 })
  sheet.ink(trace(SIGNATURE, { x: 46, y: 136, scale: 1.06, slant: 0.24, turn: -0.035 }), {
    size: 7.4,
    thinning: 0.8,
  })
  sheet.ink(trace(doodles.SPARKLE, { x: 438, y: 44, scale: 1.3 }), { color: INKS.orange, size: 3 })
  sheet.ink(trace(doodles.SPARKLE, { x: 28, y: 64, scale: 0.9 }), { color: INKS.orange, size: 2.6 })
  sheet.label(0, 186, 460, 24, words.welcomeTagline)
}

function firstSteps(sheet: Sheet, { touch, words }: Device): void {
  sheet.ink(write('start here', 24, 34, 15, -0.04), { color: INKS.red })
  sheet.ink(trace(doodles.ARROW_DOWN, { x: 198, y: 16 }), { color: INKS.red })
  sheet.note(14, 68, -3, {
    color: PAPERS.yellow,
    text: words.welcomeAdd(touch),
    fontSize: 26,
  })
  sheet.note(240, 76, 2.5, {
    color: PAPERS.pink,
    text: words.welcomeMove,
    foldSide: 'right',
    fold: 0.17,
  })
  const cat = sheet.note(20, 296, 1.5, { color: PAPERS.blue, fold: 0.08 })
  sheet.ink(trace(doodles.CAT, { y: -6 }), { noteId: cat })
  sheet.ink(write('draw on me', 36, 166, 12, -0.02), { noteId: cat, size: 2.8 })
  sheet.note(244, 304, -2, {
    color: PAPERS.green,
    text: words.welcomeView(touch),
    fontSize: touch ? 'auto' : 21,
  })
}

function inkOnNotes(sheet: Sheet): void {
  const bulb = sheet.note(18, 10, -4, { color: PAPERS.charcoal, fold: 0.1 })
  sheet.highlight(trace(doodles.BULB_GLOW), {
    noteId: bulb,
    color: HIGHLIGHTS.yellow,
    size: 22,
    opacity: 0.7,
    blend: undefined,
  })
  sheet.ink(trace(doodles.BULB), { noteId: bulb, color: INKS.white })
  sheet.ink(trace(doodles.BULB_RAYS), { noteId: bulb, color: PAPERS.yellow })
  sheet.ink(write('what if', 60, 176, 12), { noteId: bulb, color: INKS.white, size: 2.8 })

  const chart = sheet.note(242, 16, 3, { color: PAPERS.white, fold: 0.22, foldSide: 'right' })
  sheet.ink(trace(doodles.CHART_AXES), { noteId: chart, size: 2.8 })
  sheet.ink(trace(doodles.CHART_LINE), { noteId: chart, color: INKS.green, size: 4.6 })
  sheet.highlight(trace('M34 159L122 157'), { noteId: chart, color: HIGHLIGHTS.green, size: 20 })
  sheet.ink(write('morale', 38, 165, 12), { noteId: chart, size: 2.8 })

  sheet.ink(write('ink sticks to paper', 56, 276, 14, -0.015), { color: INKS.blue, size: 3.2 })
  sheet.ink(trace(doodles.ARROW_UP, { x: 340, y: 268 }), { color: INKS.blue, size: 3.2 })
}

function pile(sheet: Sheet, { words }: Device): void {
  sheet.note(20, 22, -11, { color: PAPERS.purple, text: words.welcomeBottom })
  sheet.note(52, 16, 8, { color: PAPERS.blue, text: words.welcomeDig, foldSide: 'right' })
  const top = sheet.note(38, 30, -2, { color: PAPERS.orange, text: words.welcomeUnder, fold: 0.24 })
  sheet.ink(trace(doodles.STAR, { x: 168, y: 168, turn: 0.2, scale: 1.2 }), {
    noteId: top,
    color: INKS.red,
    size: 2.4,
  })

  sheet.ink(trace(doodles.MAGNIFIER, { x: 366, y: 84, scale: 1.15 }), { size: 4.4 })
  const tiny = { width: 20, height: 20 }
  sheet.note(344, 66, -6, { ...tiny, color: PAPERS.yellow, text: words.welcomeSharp })
  sheet.note(367, 68, 5, { ...tiny, color: PAPERS.pink, text: words.welcomeSmall, foldSide: 'right' })
  sheet.ink(trace(doodles.HEART, { x: 366, y: 102, scale: 0.4 }), { color: INKS.red, size: 1.3 })
  sheet.ink(write('zoom in!', 306, 196, 14, -0.05), { color: INKS.purple, size: 3.2 })
}

function dropHint(sheet: Sheet, { touch, words }: Device): void {
  sheet.label(120, 0, 340, 18, words.welcomeFiles(touch))
  sheet.ink(trace(doodles.PLANE, { x: 56, y: 48, scale: 0.95 }), { size: 3 })
  sheet.ink(trace('M16 100L23 95M31 90L39 84M47 78L55 72'), { size: 2.6 })
}

type Group = [draw: (sheet: Sheet, device: Device) => void, wide: [number, number], upright: [number, number]]

/** Each group is 460 wide. Its corner in three columns for a wide window, and in one for an upright window. */
const GROUPS: Group[] = [
  [title, [510, 10], [0, 0]],
  [firstSteps, [0, 0], [0, 290]],
  [inkOnNotes, [510, 330], [0, 850]],
  [drawDiagram, [1020, 0], [0, 1190]],
  [pile, [1020, 392], [0, 1600]],
  [dropHint, [0, 522], [0, 1880]],
]

/** Draws the opening board, laid out for the device, and returns the part to show first. */
export function drawWelcomeBoard(board: Board, device: Device): Bounds {
  board.transact(() => {
    for (const [draw, wide, upright] of GROUPS) {
      const [x, y] = device.upright ? upright : wide
      draw(sheetAt(board, { x, y }), device)
    }
  })
  return device.upright
    ? { minX: 0, minY: 20, maxX: 460, maxY: 810 }
    : { minX: 0, minY: 0, maxX: 1480, maxY: 640 }
}
