import type { BoardBuilder } from '../board-builder.js'
import { quote, Refusal } from '../refusals.js'
import { parseXml } from './parse-xml.js'

/** Parses XML and hands it to the reader for its root element. */
export async function readXml(text: string, what: string, builder: BoardBuilder): Promise<void> {
  if (/^\s*<(!doctype\s+)?html[\s>]/i.test(text)) throw new Refusal('it is an HTML page, not a board')
  if (text.includes('payload-type:application/vnd.excalidraw+json')) {
    const scene = await (await import('../excalidraw/embedded-scene.js')).sceneInSvg(text, builder)
    if (scene) return (await import('../excalidraw/read-excalidraw.js')).readExcalidraw(scene, builder)
  }
  builder.pacer.stage(0.25)
  const document = await parseXml(text, what, builder)
  const { name } = document.root
  if (name === 'svg') return (await import('../svg/read-svg.js')).readSvg(document, builder)
  if (name === 'ink') return (await import('../inkml/read-inkml.js')).readInkml(document, builder)
  throw new Refusal(`it is XML, but not SVG or InkML (its root element is ${quote(name)})`)
}
