// The ways in which other programs pack a drawing, written with zlib and the lz-string package.
import { deflateSync } from 'node:zlib'
import lz from 'lz-string'
import { PNG } from 'pngjs'

const TYPE = 'application/vnd.excalidraw+json'

export const wrapped = (json, compressed = true) => {
  const encoded = (compressed ? deflateSync(json) : Buffer.from(json)).toString('latin1')
  return JSON.stringify({ version: '1', encoding: 'bstring', compressed, encoded })
}

export function inPng(text, type = 'tEXt') {
  const picture = PNG.sync.write(new PNG({ width: 1, height: 1 }))
  const bytes = Buffer.from(text, 'latin1')
  const data = type === 'tEXt' ? [bytes] : [Buffer.of(0), deflateSync(bytes)]
  const chunk = Buffer.concat([Buffer.from(`size${type}${TYPE}\0`), ...data, Buffer.alloc(4)])
  chunk.writeUint32BE(chunk.length - 12)
  return Buffer.concat([picture.subarray(0, -12), chunk, picture.subarray(-12)])
}

export const inSvg = (bytes, version) =>
  `<svg xmlns="http://www.w3.org/2000/svg"><!-- payload-type:${TYPE} --><!-- payload-version:${version} -->
  <!-- payload-start -->${bytes.toString('base64')}<!-- payload-end --><text>Only a picture</text></svg>`

function copied(json, pack) {
  const { records, schema } = JSON.parse(json)
  return { type: 'application/tldraw', kind: 'content', ...pack({ shapes: records, schema }) }
}

/** Each is the name of a fixture, and how to pack its text. */
export const WRAPPERS = {
  'a PNG': ['drawing.excalidraw', (json) => inPng(wrapped(json))],
  'an old PNG': ['drawing.excalidraw', inPng],
  'an optimised PNG': ['drawing.excalidraw', (json) => inPng(wrapped(json, false), 'zTXt')],
  'an SVG': ['drawing.excalidraw', (json) => inSvg(Buffer.from(wrapped(json), 'latin1'), 2)],
  'an old SVG': ['drawing.excalidraw', (json) => inSvg(Buffer.from(json), 1)],
  'a compressed Obsidian drawing': [
    'drawing.excalidraw',
    (json) => {
      const lines = lz.compressToBase64(json).replace(/.{256}/g, '$&\n\n')
      return `---\nexcalidraw-plugin: parsed\n---\n%%\n## Drawing\n\`\`\`compressed-json\n${lines}\n\`\`\`\n%%`
    },
  ],
  "tldraw's clipboard": [
    'pages.tldr',
    (json) => {
      const pack = (rest) => ({
        version: 3,
        data: { otherCompressed: lz.compressToBase64(JSON.stringify(rest)) },
      })
      return `<meta charset="utf-8"><div data-tldraw="">${JSON.stringify(copied(json, pack))}</div>`
    },
  ],
  "tldraw's older clipboard": [
    'pages.tldr',
    (json) => `<tldraw>${lz.compressToBase64(JSON.stringify(copied(json, (data) => ({ data }))))}</tldraw>`,
  ],
  "tldraw 1's clipboard": [
    'version-1.tldr',
    (json) => {
      const [{ shapes }] = Object.values(JSON.parse(json).document.pages)
      return `<tldraw>${JSON.stringify({ type: 'tldr/clipboard', shapes: Object.values(shapes) })}</tldraw>`
    },
  ],
}
