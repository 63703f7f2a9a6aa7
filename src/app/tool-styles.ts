import { InkfoldError, type EraserStyle, type Styles } from '../index.js'
import type { AppContext } from './context.js'
import { HIGHLIGHTS, INKS, PAPERS } from './palettes.js'
import { PRESETS } from './pen/presets.js'

const FIRST_STYLES: Partial<Styles> & { eraser: EraserStyle } = {
  eraser: { mode: 'part', size: 16, highlightsOnly: false },
  note: { color: PAPERS.yellow },
  pen: { ...PRESETS.pen.penNib, color: INKS.black },
  // Yellow would not show on the first notes, which are yellow.
  highlighter: { ...PRESETS.highlighter.roundNib, color: HIGHLIGHTS.pink },
}

/** The tools whose items have words. In the app, those are Markdown. */
const WORDED_TOOLS = ['note', 'text', 'shape', 'arrow', 'frame']
const MARKDOWN = Object.fromEntries(WORDED_TOOLS.map((tool) => [tool, { markdown: true }]))

/** A note with no paper is mostly a heading: straight, and one line tall, so that headings come out the same size. */
const LABEL_SHAPE = { width: 360, height: 72, rotation: 0 }
const PAPER_SHAPE = { width: undefined, height: undefined, rotation: undefined }

/** Gives the tools the styles that the user last chose, and keeps later choices. */
export function rememberToolStyles({ editor, preferences }: AppContext): void {
  const entries = [FIRST_STYLES, MARKDOWN, preferences.current.styles ?? {}].flatMap(Object.entries)
  for (const [tool, style] of entries) {
    try {
      editor.setStyle(tool, style)
    } catch (error) {
      // A stored style that the editor refuses, or has no tool for, is not worth a warning.
      if (!(error instanceof InkfoldError)) throw error
    }
  }
  let kept = editor.state.styles
  const paper = (): string | undefined =>
    kept.note.color === 'transparent' ? PAPERS.yellow : kept.note.color
  editor.subscribe(({ styles, tool }) => {
    if (styles.note.color === 'transparent') {
      // No paper is for one heading. The next double-click should give a sticky note again.
      if (tool !== 'note') editor.setStyle('note', { ...PAPER_SHAPE, color: paper() })
      else if (styles.note.width === undefined) editor.setStyle('note', LABEL_SHAPE)
    } else if (styles.note.width !== undefined) editor.setStyle('note', PAPER_SHAPE)
    else if (styles !== kept) preferences.set({ styles: (kept = styles) })
  })
}
