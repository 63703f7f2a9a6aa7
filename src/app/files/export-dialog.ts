import type { Board, Bounds, Item } from '../../index.js'
import type { AppContext } from '../context.js'
import { inWords, outerFramesOf } from '../board-contents.js'
import { textButton } from '../ui/buttons.js'
import { dialogActions } from '../ui/dialog.js'
import { element } from '../ui/element.js'
import { checkbox, dropdown, radios } from '../ui/fields.js'
import type { PlainWord } from '../words/english.js'
import { saveBoard, type Format } from './save-file.js'

const FORMATS: [format: Format, name: string, use: PlainWord][] = [
  ['png', 'PNG', 'pngUse'],
  ['svg', 'SVG', 'svgUse'],
  ['pdf', 'PDF', 'pdfUse'],
  ['inkfold', 'inkfold', 'inkfoldUse'],
  ['csv', 'CSV', 'csvUse'],
  ['excalidraw', 'Excalidraw', 'excalidrawUse'],
  ['canvas', 'JSON Canvas', 'canvasUse'],
  ['md', 'Markdown', 'markdownUse'],
]
const WITHOUT_INK: Format[] = ['csv', 'canvas', 'md']

/** Pixels for each board unit. */
const SCALES = [4, 2, 1, 0.5, 0.25, 0.1, 0.02]
/** Board units around a picture. */
const PADDING = 32
/** The most pixels that a PNG gets unasked. Most programs still open it. */
const COMFORTABLE_PIXELS = 32e6

const isInk = (item: Item): boolean => 'thinning' in item

/** The items with those ids, the members of the frames among them, and what sticks to any of these. */
function withContents(board: Board, ids: readonly string[]): Item[] {
  const chosen = new Set<string | undefined>(ids)
  const isChosen = (item?: Item): boolean =>
    item !== undefined && (chosen.has(item.id) || chosen.has(item.frameId))
  return board
    .items()
    .filter((item) => isChosen(item) || ('noteId' in item && isChosen(board.get(item.noteId!))))
}

function pixelSize(bounds: Bounds | undefined, scale: number): number[] {
  const lengths = bounds ? [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY] : [0, 0]
  return lengths.map((length) => Math.ceil((length + 2 * PADDING) * scale))
}

function comfortableScale(bounds: Bounds | undefined): number {
  const fits = (scale: number): boolean =>
    pixelSize(bounds, scale).reduce((a, b) => a * b) <= COMFORTABLE_PIXELS
  return SCALES.find((scale) => scale <= 2 && fits(scale)) ?? Math.min(...SCALES)
}

export function showExportDialog(app: AppContext, format: Format = 'png'): void {
  const { board, editor, words } = app
  const { selection } = editor.state
  const chosen = {
    format,
    scope: selection.length ? 'selection' : 'board',
    clear: false,
    pages: 'frames' as 'frames' | 'board',
  }
  let chosenScale: number | undefined

  const ids = (): readonly string[] | undefined => (chosen.scope === 'selection' ? selection : undefined)
  const chosenItems = (): readonly Item[] =>
    chosen.scope === 'selection' ? withContents(board, selection) : board.items()
  const scale = (): number => chosenScale ?? comfortableScale(board.bounds(ids()))

  function choose(patch: Partial<typeof chosen> = {}): void {
    const { format } = Object.assign(chosen, patch)
    formats.show(format)
    scopes.show(chosen.scope)
    scales.show(String(scale()))
    scales.element.hidden = format !== 'png'
    clear.element.hidden = format !== 'png' && format !== 'svg'
    pages.show(chosen.pages)
    pages.element.hidden = format !== 'pdf' || outerFramesOf(chosenItems()).length === 0
    summary.textContent = summarise()
  }

  function summarise(): string {
    const items = chosenItems()
    if (!items.length) return words.boardIsEmpty
    const ink = WITHOUT_INK.includes(chosen.format) ? items.filter(isInk) : []
    const kept = ink.length ? items.filter((item) => !isInk(item)) : items
    if (ink.length) return words.inkLeftOut(inWords(words, kept), inWords(words, ink))
    if (!pages.element.hidden && chosen.pages === 'frames') {
      const frames = new Set<Item>(outerFramesOf(items))
      const outside = items.filter((item) => !frames.has(item) && !item.frameId && !('noteId' in item))
      if (outside.length) return words.outsideFrames(inWords(words, outside))
    }
    if (chosen.format !== 'png') return `${inWords(words, items)}.`
    const [width, height] = pixelSize(board.bounds(ids()), scale())
    return words.pictureSize(inWords(words, items), width, height)
  }

  function save(): void {
    dialog.close()
    const background =
      chosen.clear && !clear.element.hidden ? 'transparent' : (app.opened.background ?? '#ffffff')
    void saveBoard(app, board, chosen.format, {
      ids: ids(),
      scale: chosen.format === 'pdf' ? undefined : scale(),
      pages: chosen.pages,
      background,
      padding: PADDING,
    })
  }

  const scopes = radios<string>(
    words.whatToExport,
    [
      ['board', words.wholeBoard],
      ['selection', words.selection],
    ],
    (scope) => choose({ scope }),
  )
  scopes.element.hidden = !selection.length
  const formats = radios(
    words.format,
    FORMATS.map(([format, name, use]) => [
      format,
      element('strong', {}, name),
      element('small', {}, words[use]),
    ]),
    (format) => choose({ format }),
    'cards',
  )
  const scales = dropdown(
    words.scale,
    SCALES.map((scale) => [String(scale), `${scale}×`]),
    (scale) => {
      chosenScale = Number(scale)
      choose()
    },
  )
  const pages = radios<typeof chosen.pages>(
    words.pages,
    [
      ['frames', words.pagePerFrame],
      ['board', words.onePage],
    ],
    (pages) => choose({ pages }),
  )
  const clear = checkbox(words.transparentBackground, (clear) => choose({ clear }))
  const summary = element('p', { class: 'export-summary', role: 'status' })
  const confirm = textButton(words.download, save, 'primary')

  choose()
  const dialog = app.showDialog(
    words.export,
    scopes.element,
    formats.element,
    pages.element,
    element('div', { class: 'picture-options' }, scales.element, clear.element),
    summary,
    dialogActions(confirm),
  )
  formats.element.querySelector('input')?.focus()
}
