import { loadBundledFace } from './bundled-faces.js'
import { BUNDLED_FAMILY, bundledFacesFor } from './fonts.js'
import { loadParser } from './markdown/load-parser.js'

/** Text waits this long for a font that neither arrives nor fails, and is then drawn in the fallback. */
const TIMEOUT_MS = 15_000

const STYLED_FACES = ['', 'bold ', 'italic ', 'italic bold ']
/** Added to a code point, it stands for that character in Markdown, which needs more faces, and the parser. */
const STYLED = 0x200000

/**
 * Loads the faces of a font list, bundled or the host page's, as texts come that need them.
 * It keeps track by character, since asking the browser about a whole text costs more than laying it out.
 */
export class FontLoader {
  /** Code points whose faces have loaded or failed. */
  private readonly ready = new Set<number>()
  private readonly waiting = new Set<number>()
  private readonly loads = new Map<Promise<void>, ReturnType<typeof setTimeout>>()
  /** The host's faces whose arrival `onChange` has been told of. */
  private readonly announced = new WeakSet<FontFace>()
  /** The entries of the font list, as CSS. */
  private readonly families: string[]
  private destroyed = false

  constructor(
    fontFamily: string,
    private readonly onChange: () => void,
    readonly document: Document,
  ) {
    this.families = fontFamily.match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? []
    this.document.fonts.addEventListener('loadingdone', this.onLoadingDone)
  }

  /** Whether every face for `text` is there, or will never be. Starts loading those that are missing. */
  request(text: string, isStyled = false): boolean {
    const shift = isStyled ? STYLED : 0
    let isReady = true
    let unknown = ''
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!
      if (code > 0xffff) index++
      if (this.ready.has(code + shift)) continue
      if (this.waiting.has(code + shift)) isReady = false
      else unknown += String.fromCodePoint(code)
    }
    return (unknown === '' || this.load(unknown, isStyled)) && isReady
  }

  /** Resolves when the loads under way have ended. Never rejects. */
  pending(): Promise<void> | undefined {
    return this.loads.size > 0 ? Promise.all(this.loads.keys()).then(() => this.pending()) : undefined
  }

  destroy(): void {
    this.destroyed = true
    this.document.fonts.removeEventListener('loadingdone', this.onLoadingDone)
    for (const timer of this.loads.values()) clearTimeout(timer)
    this.loads.clear()
  }

  private load(characters: string, isStyled: boolean): boolean {
    const codes = Array.from(characters, (character) => character.codePointAt(0)! + (isStyled ? STYLED : 0))
    const loads = this.destroyed ? [] : this.startLoads(characters, isStyled)
    for (const code of codes) (loads.length > 0 ? this.waiting : this.ready).add(code)
    if (loads.length === 0) return true

    let resolve: () => void
    const load = new Promise<void>((resolveLoad) => (resolve = resolveLoad))
    const end = (): void => {
      clearTimeout(this.loads.get(load))
      this.loads.delete(load)
      for (const code of codes) {
        this.waiting.delete(code)
        this.ready.add(code)
      }
      resolve()
      if (!this.destroyed) this.onChange()
    }
    this.loads.set(load, setTimeout(end, TIMEOUT_MS))
    void Promise.allSettled(loads).then(end)
    return false
  }

  private startLoads(characters: string, isStyled: boolean): Promise<void>[] {
    const loads = [(isStyled && loadParser()) || []].flat()
    for (const family of this.families) {
      if (plainName(family) === plainName(BUNDLED_FAMILY)) {
        loads.push(
          ...bundledFacesFor(characters).flatMap((face) => loadBundledFace(face, this.document) ?? []),
        )
        continue
      }
      // One family at a time, because a load of several gives up on all when one of them fails.
      for (const face of isStyled ? STYLED_FACES : ['']) {
        const font = `${face}16px ${family}`
        if (this.document.fonts.check(font, ` ${characters}`)) continue
        loads.push(
          this.document.fonts.load(font, ` ${characters}`).then((faces) => {
            for (const face of faces) this.announced.add(face)
          }),
        )
      }
    }
    return loads
  }

  /** A face of ours that something else loaded: one declared late, say. */
  private readonly onLoadingDone = (event: Event): void => {
    const news = (event as FontFaceSetLoadEvent).fontfaces.filter(
      (face) => !this.announced.has(face) && this.families.map(plainName).includes(plainName(face.family)),
    )
    if (news.length === 0) return
    for (const face of news) this.announced.add(face)
    // Its family may have more faces, for characters that had none when they were first asked about.
    this.ready.clear()
    this.onChange()
  }
}

function plainName(family: string): string {
  return family.replace(/["']/g, '').trim().toLowerCase()
}
