import { needsParser } from './blocks.js'
import { canvasFont, checkFontFamily } from './canvas-font.js'
import { FontLoader } from './font-loader.js'
import type { FontMetrics } from './font-metrics.js'
import { DEFAULT_FONT_FAMILY } from './fonts.js'
import { layoutText, type TextLayout } from './layout.js'
import { loadedParser } from './markdown/load-parser.js'
import { RecentCache } from './recent-cache.js'
import { isLabel, type Words } from './text-box.js'

/** The cache's budget in bytes, and about what a layout takes: it holds some 10,000 of a few lines each. */
const CACHE_BYTES = 24_000_000
const LAYOUT_BYTES = 400
const LINE_BYTES = 250

/** Lays out notes in one font list, and loads the faces that they need. */
export class Typesetter {
  readonly fontFamily: string
  private loader: FontLoader
  private readonly layouts = new RecentCache<TextLayout>(CACHE_BYTES)
  private font: FontMetrics | undefined

  /** `onFontsChanged` is called when a load has ended, and earlier layouts may be stale. */
  constructor(
    fontFamily: string | undefined,
    private readonly onFontsChanged: () => void,
    owner: Document = document,
  ) {
    if (fontFamily !== undefined) checkFontFamily(fontFamily)
    this.fontFamily = fontFamily ?? DEFAULT_FONT_FAMILY
    this.loader = new FontLoader(this.fontFamily, () => this.fontsChanged(), owner)
  }

  /** The document whose fonts are used, and to which the bundled ones are added. */
  get document(): Document {
    return this.loader.document
  }

  moveTo(owner: Document): void {
    this.loader.destroy()
    this.loader = new FontLoader(this.fontFamily, () => this.fontsChanged(), owner)
    this.fontsChanged()
  }

  /** The layout with the faces at hand. Moving, turning or recolouring a note does not lay it out again. */
  layout(mark: Words): TextLayout {
    const { width, height, fold, foldSide, fontSize, align, verticalAlign = '', padding = '', text } = mark
    const isStyled = needsParser(mark)
    const key = `${isStyled} ${width} ${height} ${isLabel(mark) ? 'label' : fold + foldSide} ${fontSize} ${align} ${verticalAlign} ${padding} ${text}`
    let layout = this.layouts.get(key)
    if (!layout) {
      // Even an empty note needs the first face, for the text field that may be about to open on it.
      this.loader.request(text || ' ', isStyled)
      this.font ??= canvasFont(this.fontFamily, this.document)
      layout = layoutText(mark, this.font, loadedParser?.(mark))
      const pieces = layout.lines.reduce((sum, { runs }) => sum + (runs.length || 1), layout.rules.length)
      this.layouts.set(key, layout, LAYOUT_BYTES + LINE_BYTES * pieces + 4 * text.length)
    }
    return layout
  }

  /** False while a face or the parser that the mark's text needs is loading. Starts the load. */
  isReady(mark: Words): boolean {
    return this.loader.request(mark.text, needsParser(mark))
  }

  /** Resolves when the font loads under way have ended. Never rejects: a font that fails falls back. */
  pending(): Promise<void> | undefined {
    return this.loader.pending()
  }

  destroy(): void {
    this.loader.destroy()
    this.forget()
  }

  /** Drops the layouts and measures that it keeps. */
  forget(): void {
    this.layouts.clear()
    this.font = undefined
  }

  private fontsChanged(): void {
    this.forget()
    this.onFontsChanged()
  }
}
