import { BUNDLED_FACES, BUNDLED_FAMILY, BUNDLED_FEATURES, type BundledFace } from './fonts.js'

/** A document's fonts are shared by every renderer in it, and so is this record of them. */
interface Installed {
  loads: Map<BundledFace, Promise<void>>
  /** Faces whose load has ended: `undefined` where it failed. */
  ended: Map<BundledFace, FontFace | undefined>
}
const byDocument = /* @__PURE__ */ new WeakMap<Document, Installed>()

async function decode({ source, unicodeRange }: BundledFace, document: Document): Promise<FontFace> {
  const { default: url } = await source()
  // Bytes, not the URL, so that the page's Content Security Policy needs no `font-src`.
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (byte) => byte.charCodeAt(0))
  const { FontFace } = document.defaultView ?? window
  return new FontFace(BUNDLED_FAMILY, bytes, { unicodeRange, featureSettings: BUNDLED_FEATURES }).load()
}

async function install(face: BundledFace, document: Document, { ended }: Installed): Promise<void> {
  ended.set(face, await decode(face, document).catch(() => undefined))
  // The face added last wins where ranges overlap, and that must not depend on which arrived first.
  for (const each of BUNDLED_FACES.slice(BUNDLED_FACES.indexOf(face))) {
    const font = ended.get(each)
    if (!font) continue
    document.fonts.delete(font)
    document.fonts.add(font)
  }
}

/** Adds a face to a document, once. Gives `undefined` when that has ended, well or not. Never rejects. */
export function loadBundledFace(face: BundledFace, document: Document): Promise<void> | undefined {
  const installed = byDocument.get(document) ?? { loads: new Map(), ended: new Map() }
  byDocument.set(document, installed)
  if (installed.ended.has(face)) return undefined
  if (!installed.loads.has(face)) installed.loads.set(face, install(face, document, installed))
  return installed.loads.get(face)
}
