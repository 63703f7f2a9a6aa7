// JSON Canvas 1.0, https://jsoncanvas.org. Nodes are listed back to front, upright, in whole pixels.
import type { Board } from '../../board/board.js'
import { parseColor } from '../../fields/color.js'
import type { Note } from '../../kinds/item.js'
import { escapeMarkup } from '../markup-guard.js'
import { contentsOf, type Contents } from './contents.js'
import type { WriteOptions } from './options.js'
import { jsonLines, writeText, type TextFile } from './text-file.js'
import { hexOf } from './values.js'

function nodeOf(note: Note): object {
  const color = parseColor(note.color)
  return {
    id: note.id,
    type: 'text',
    text: escapeMarkup(note.text),
    x: Math.round(note.x),
    y: Math.round(note.y),
    width: Math.max(1, Math.round(note.width)),
    height: Math.max(1, Math.round(note.height)),
    color: color[3] > 0 ? hexOf(color) : undefined,
  }
}

export function jsonCanvasFile({ items }: Contents): TextFile {
  function* parts(): Generator<string> {
    yield '{"nodes":['
    yield* jsonLines(items, ({ item }) => (item.type === 'note' ? [JSON.stringify(nodeOf(item))] : []))
    yield '\n],"edges":[]}\n'
  }
  return { mediaType: 'application/json', parts: parts(), count: items.length }
}

/** The notes as the text nodes of a `.canvas` file. The format has no place for ink. */
export function toJsonCanvas(board: Board, options: WriteOptions = {}): string {
  return writeText(jsonCanvasFile(contentsOf(board, options)))
}
