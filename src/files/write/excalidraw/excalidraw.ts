// Excalidraw's file, version 2: https://docs.excalidraw.com/docs/codebase/json-schema
// A note is a rectangle with bound text, which every release of Excalidraw knows.
import type { Board } from '../../../board/board.js'
import { dataUrlOf } from '../../bytes.js'
import { assetsAtHand, contentsOf, type AssetMap, type Contents } from '../contents.js'
import type { WriteOptions } from '../options.js'
import { jsonLines, writeText, type TextFile } from '../text-file.js'
import { Scene } from './scene.js'

export function excalidrawFile(contents: Contents, assets: AssetMap): TextFile {
  const pictures = [...assets].filter(([, { type }]) => type.startsWith('image/'))
  function* parts(): Generator<string> {
    const scene = new Scene(contents, assets)
    yield '{"type":"excalidraw","version":2,"source":"inkfold","elements":['
    yield* jsonLines(contents.items.keys(), (position) =>
      scene.elementsAt(position).map((element) => JSON.stringify(element)),
    )
    yield '\n],"appState":{"viewBackgroundColor":"#ffffff"},"files":{'
    yield* jsonLines(pictures, ([id, asset]) => {
      const file = { id, mimeType: asset.type, dataURL: dataUrlOf(asset), created: 0 }
      return [`${JSON.stringify(id)}:${JSON.stringify(file)}`]
    })
    yield '}}\n'
  }
  return {
    mediaType: 'application/vnd.excalidraw+json',
    parts: parts(),
    count: contents.items.length + pictures.length,
  }
}

/** The board as an `.excalidraw` file, with its arrows attached. Folds, light and shadows have no place in it. */
export function toExcalidraw(board: Board, options: WriteOptions = {}): string {
  const contents = contentsOf(board, options)
  return writeText(excalidrawFile(contents, assetsAtHand(contents)))
}
