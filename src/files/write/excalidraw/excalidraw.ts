// Excalidraw's file, version 2: https://docs.excalidraw.com/docs/codebase/json-schema
// A note is a rectangle with bound text, which every release of Excalidraw knows.
import type { Board } from '../../../board/board.js'
import { parseColor, textColorOf } from '../../../fields/color.js'
import type { Note, Stroke } from '../../../kinds/item.js'
import { boxToBoard } from '../../../geometry/box.js'
import type { Placed } from '../../../board/placed.js'
import { approximateFont } from '../../../text/approximate-font.js'
import { layoutText, type TextLayout } from '../../../text/layout.js'
import { isLabel } from '../../../text/text-box.js'
import { contentsOf, type Contents } from '../contents.js'
import type { WriteOptions } from '../options.js'
import { jsonLines, writeText, type TextFile } from '../text-file.js'
import { hexOf, hexWithAlphaOf, roundingTo } from '../values.js'
import { freedrawOf } from './freedraw.js'

const EXCALIFONT = 5
const LINE_HEIGHT = 1.25

const COMMON = {
  angle: 0,
  strokeColor: 'transparent',
  backgroundColor: 'transparent',
  fillStyle: 'solid',
  strokeWidth: 1,
  strokeStyle: 'solid',
  roughness: 0,
  opacity: 100,
  frameId: null,
  roundness: null,
  seed: 1,
  version: 1,
  versionNonce: 0,
  isDeleted: false,
  boundElements: null,
  link: null,
  locked: false,
}

// An id has a prefix for its part, so that no item's id can equal that of another's text.
const paperId = (note: Note): string => `paper-${note.id}`
const textId = (note: Note): string => `text-${note.id}`

/** Excalidraw's angles run from 0 to 2π. */
function angleOf({ rotation }: Note): number {
  const angle = rotation % (2 * Math.PI)
  return angle < 0 ? angle + 2 * Math.PI : angle
}

function paperElement(note: Note): object {
  const { x, y, width, height } = note
  return {
    ...{ id: paperId(note), type: 'rectangle', x, y, width, height, ...COMMON },
    angle: angleOf(note),
    // Not `opacity`, which would fade the bound text too.
    backgroundColor: hexWithAlphaOf(parseColor(note.color)),
    boundElements: note.text === '' ? null : [{ type: 'text', id: textId(note) }],
  }
}

/** Excalidraw cuts nothing off, so text that is too long for its note shrinks rather than cover others. */
function fittedLayout(note: Note): TextLayout {
  const layout = layoutText(note, approximateFont)
  if (layout.top + layout.lines.length * layout.lineHeight <= note.height) return layout
  const fitted = layoutText({ ...note, fontSize: 'auto' }, approximateFont)
  return fitted.fontSize < layout.fontSize ? fitted : layout
}

/** Excalidraw shows `text` as it is broken here, and wraps `originalText` anew once it is edited. */
function textElement(note: Note): object {
  const { fontSize, lines, box, top, lineHeight } = fittedLayout(note)
  const width = box.maxX - box.minX
  const height = lines.length * fontSize * LINE_HEIGHT
  // Text turns about its own centre.
  const centre = boxToBoard(note, { x: box.minX + width / 2, y: top + (lines.length * lineHeight) / 2 })
  const place = { x: centre.x - width / 2, y: centre.y - height / 2, width, height }
  return {
    ...{ id: textId(note), type: 'text', ...place, ...COMMON },
    angle: angleOf(note),
    strokeColor: hexWithAlphaOf(parseColor(textColorOf(note))),
    text: lines.map(({ text }) => text).join('\n') || note.text,
    originalText: note.text,
    fontSize,
    fontFamily: EXCALIFONT,
    lineHeight: LINE_HEIGHT,
    textAlign: note.align,
    verticalAlign: isLabel(note) ? 'top' : 'middle',
    containerId: isLabel(note) ? null : paperId(note),
    autoResize: !isLabel(note),
  }
}

function inkElement(stroke: Stroke, note: Note | undefined): object {
  const { samples, simulatePressure, strokeWidth } = freedrawOf(stroke, note)
  const round = roundingTo(stroke.size / 1000)
  const points: number[][] = []
  const pressures: number[] = []
  let [minX, minY, maxX, maxY] = [0, 0, 0, 0]
  for (let at = 0; at < samples.length; at += 3) {
    const x = round(samples[at] - samples[0])
    const y = round(samples[at + 1] - samples[1])
    points.push([x, y])
    if (!simulatePressure) pressures.push(samples[at + 2] >= 0 ? Number(samples[at + 2].toFixed(4)) : 0.5)
    ;[minX, minY, maxX, maxY] = [Math.min(minX, x), Math.min(minY, y), Math.max(maxX, x), Math.max(maxY, y)]
  }
  const place = { x: samples[0], y: samples[1], width: maxX - minX, height: maxY - minY }
  const color = parseColor(stroke.color)
  return {
    ...{ id: `ink-${stroke.id}`, type: 'freedraw', ...place, ...COMMON },
    strokeColor: hexOf(color),
    opacity: Math.round(100 * color[3] * stroke.opacity),
    strokeWidth,
    simulatePressure,
    lastCommittedPoint: points.at(-1),
    points,
    pressures,
  }
}

function elementsOf({ item, note }: Placed): object[] {
  if (item.type === 'stroke') return [inkElement(item, note)]
  if (item.type !== 'note') return []
  return [...(isLabel(item) ? [] : [paperElement(item)]), ...(item.text === '' ? [] : [textElement(item)])]
}

export function excalidrawFile({ items }: Contents): TextFile {
  function* parts(): Generator<string> {
    yield '{"type":"excalidraw","version":2,"source":"inkfold","elements":['
    yield* jsonLines(items.entries(), ([position, placed]) => {
      // A note and the ink on it are a group, so that they still move together.
      const inked = placed.note ?? items[position + 1]?.note
      const groupIds = inked ? [`group-${inked.id}`] : []
      return elementsOf(placed).map((element) => JSON.stringify({ ...element, groupIds }))
    })
    yield '\n],"appState":{"viewBackgroundColor":"#ffffff"},"files":{}}\n'
  }
  return { mediaType: 'application/vnd.excalidraw+json', parts: parts(), count: items.length }
}

/** The board as an `.excalidraw` file. Folds, light and shadows have no place in it. */
export function toExcalidraw(board: Board, options: WriteOptions = {}): string {
  return writeText(excalidrawFile(contentsOf(board, options)))
}
