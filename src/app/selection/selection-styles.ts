// The selection bar's panels for colour, fold and text. Each control suits the items that have its field.
import { ALargeSmall, Palette, TextAlignCenter, TextAlignEnd, TextAlignStart } from 'lucide'
import type { Item, Note, Ruling } from '../../index.js'
import type { Icon } from '../app-api.js'
import type { AppContext } from '../context.js'
import { INKS, PAPERS_AND_NONE } from '../palettes.js'
import { itemControl, sharedValue } from '../places/style-controls.js'
import { textButton } from '../ui/buttons.js'
import { element, icon, type Child } from '../ui/element.js'
import { radios, slider } from '../ui/fields.js'
import { rulings } from '../ui/rulings.js'
import { colorDot, swatches } from '../ui/swatches.js'

const CURLED_PAPER: Icon = [
  ['path', { d: 'M4 4h16v16h-7l-9-9z' }],
  ['path', { d: 'M4 11c2 2 5 2 8 1-1 3-1 6 1 8' }],
]

const isPaper = (item: Item): item is Note => 'fold' in item
const isLine = (item: Item): boolean => 'size' in item
const hasText = (item: Item): boolean => 'fontSize' in item

function colors(app: AppContext): void {
  const { add, editor, words } = app
  function showColor(button: HTMLElement): void {
    const papers = app.selected().filter(isPaper)
    button.replaceChildren(colorDot(sharedValue(papers.length ? papers : app.selected(), 'color')))
  }
  add('selection', {
    name: 'color',
    label: words.color,
    icon: Palette,
    opens: 'color',
    group: 10,
    refresh: showColor,
  })

  const papers = (choose: (color: string) => void): ReturnType<typeof swatches> =>
    swatches(words, words.paper, PAPERS_AND_NONE, (color) => {
      choose(color)
      // The next note follows, as people colour a whole theme of notes at a time.
      if (color !== 'transparent') editor.setStyle('note', { color })
    })
  add('color', itemControl(app, 'color', papers, isPaper))
  add(
    'color',
    itemControl<string>(app, 'color', (choose) => swatches(words, words.ink, INKS, choose), isLine),
  )
  const widths = {
    min: 1,
    max: 64,
    step: 0.5,
    format: (size: number) => String(Number(size.toFixed(1))),
    onRelease: true,
  }
  add(
    'color',
    itemControl<number>(app, 'size', (choose) => slider(words.width, widths, choose)),
  )
}

function folds(app: AppContext): void {
  const { add, words } = app
  const canFold = (item: Item): boolean => isPaper(item) && item.color !== 'transparent'
  const depths: [number, string][] = [
    [0, words.flat],
    [0.06, words.slight],
    [0.12, words.curled],
    [0.24, words.deep],
  ]
  const sides: [string, string][] = [
    ['left', words.leftCorner],
    ['right', words.rightCorner],
  ]
  add('selection', { name: 'fold', label: words.fold, icon: CURLED_PAPER, opens: 'fold', group: 10 })
  add(
    'fold',
    itemControl<number>(app, 'fold', (choose) => radios(words.foldDepth, depths, choose), canFold),
  )
  add(
    'fold',
    itemControl<string>(app, 'foldSide', (choose) => radios(words.foldSide, sides, choose), canFold),
  )
  add(
    'fold',
    itemControl<Ruling | undefined>(app, 'ruling', (choose) => rulings(words, words.ruling, choose), canFold),
  )
}

function text(app: AppContext): void {
  const { add, editor, words } = app
  const pictured = (shape: Icon, name: string): Child[] => [icon(shape), element('span', {}, name)]
  const alignments: [string, ...Child[]][] = [
    ['left', ...pictured(TextAlignStart, words.left)],
    ['center', ...pictured(TextAlignCenter, words.center)],
    ['right', ...pictured(TextAlignEnd, words.right)],
  ]
  const sizes: [string | number, string][] = [
    ['auto', words.fit],
    [16, words.small],
    [26, words.medium],
    [44, words.large],
  ]
  // An item with no colour of its own for text has the automatic one.
  function textColors(choose: (color: string | undefined) => void): ReturnType<typeof swatches> {
    const field = swatches(words, words.textColor, { automatic: 'auto', ...INKS }, (color) =>
      choose(color === 'auto' ? undefined : color),
    )
    const isAutomatic = (): boolean => app.selected().every((item) => !('textColor' in item))
    return { ...field, show: (color) => field.show(isAutomatic() ? 'auto' : color) }
  }
  add('selection', {
    name: 'textStyle',
    label: words.textStyle,
    icon: ALargeSmall,
    opens: 'textStyle',
    group: 10,
  })
  add(
    'textStyle',
    itemControl<string>(app, 'align', (choose) =>
      radios(words.alignment, alignments, choose, 'segments sides'),
    ),
  )
  add(
    'textStyle',
    itemControl<string | number>(app, 'fontSize', (choose) => radios(words.textSize, sizes, choose)),
  )
  add('textStyle', {
    element: textButton(words.sameTextSize, () => editor.run('sameTextSize')),
    when: () => editor.canRun('sameTextSize'),
  })
  add('textStyle', itemControl(app, 'textColor', textColors, hasText))
}

export function selectionStyles(app: AppContext): void {
  for (const addPanel of [colors, folds, text]) addPanel(app)
}
