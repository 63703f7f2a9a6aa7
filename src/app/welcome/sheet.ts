import type { Board, NoteFields, Point, StrokeFields } from '../../index.js'
import { INKS } from '../palettes.js'
import type { Trace } from './hand.js'

type Ink = Omit<StrokeFields, 'points'>

/** Adds items to a board, counting from one corner of a group of them. */
export interface Sheet {
  readonly board: Board
  readonly corner: Point
  note(x: number, y: number, degrees: number, fields: Omit<NoteFields, 'x' | 'y'>): string
  label(x: number, y: number, width: number, fontSize: number, text: string): void
  /** With a `noteId`, the traces count from that note's corner instead. */
  ink(traces: Trace[], fields?: Ink): void
  highlight(traces: Trace[], fields: Ink): void
}

const PEN: Ink = {
  color: INKS.black,
  size: 3.1,
  thinning: 0.55,
  smoothing: 0.2,
  streamline: 0,
  simulatePressure: false,
}

const hundredths = (value: number): number => Math.round(value * 100) / 100

export function sheetAt(board: Board, corner: Point): Sheet {
  function ink(traces: Trace[], fields: Ink = {}): void {
    const origin = fields.noteId ? { x: 0, y: 0 } : corner
    for (const trace of traces) {
      const points = trace.map(([x, y, pressure]): [number, number, number] => [
        hundredths(origin.x + x),
        hundredths(origin.y + y),
        hundredths(pressure),
      ])
      board.addStroke({ ...PEN, ...fields, points })
    }
  }

  function note(x: number, y: number, degrees: number, fields: Omit<NoteFields, 'x' | 'y'>): string {
    return board.addNote({ x: corner.x + x, y: corner.y + y, rotation: (degrees * Math.PI) / 180, ...fields })
  }

  return {
    board,
    corner,
    note,
    ink,
    label(x, y, width, fontSize, text) {
      const height = fontSize * (1.4 * text.split('\n').length + 1.2)
      note(x, y, 0, { width, height, fontSize, text, color: 'transparent', fold: 0 })
    },
    highlight: (traces, fields) => ink(traces, { thinning: 0, opacity: 0.6, blend: 'multiply', ...fields }),
  }
}
