import type { Board } from '../../board/board.js'
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import { noteUnder, settle } from '../../editor/sticking.js'
import type { CommandDefinition } from '../../editor/tool-api.js'
import { InkfoldError } from '../../error.js'
import type { Point } from '../../geometry/bounds.js'
import type { Size } from '../../render/camera.js'

/** A new picture has a pixel of the screen for each of its own, unless it would then fill more of the view than this… */
const SHARE_OF_VIEW = 0.6
/** …or more of the note that it is dropped on. */
const SHARE_OF_NOTE = 0.7
/** Between pictures that come together, in CSS pixels. */
const GAP = 20

const TYPES = 'image/png,image/jpeg,image/webp,image/gif,image/avif,image/svg+xml'

export const choosePictures: CommandDefinition = {
  name: 'addPicture',
  keys: ['9', 'Mod U'],
  run(editor) {
    const input = editor.renderer.canvas.ownerDocument.createElement('input')
    // With a list of types, an iPhone hands over a JPEG in place of its own HEIC.
    Object.assign(input, { type: 'file', multiple: true, accept: TYPES })
    input.addEventListener('change', () => void editor.addFiles(input.files!))
    input.click()
  },
}

/** Takes the files if all are pictures. They come in rows around `at`, as one undo step, or not at all. */
export function addPictures(
  files: readonly File[],
  at: Point,
  editor: Editor<string>,
): Promise<string[]> | undefined {
  return files.every(({ type }) => type.startsWith('image/')) ? add(files, at, editor) : undefined
}

async function addAsset({ assets }: Board, file: File): Promise<Size & { assetId: string }> {
  const { readAssetHeader } = await import('../../board/asset-header.js')
  try {
    const assetId = await assets.add(file)
    const { width, height } = readAssetHeader(new Uint8Array(await file.arrayBuffer()))
    if (width === 0) throw new Error('The file is a PDF, and not a picture')
    return { assetId, width, height }
  } catch (cause) {
    // Also when the file has gone from the disk, or the host's store is full.
    const reason = (cause as Error).message.replace(/^The /, 'the ').replace(/\.?$/, '.')
    throw new InkfoldError(`Cannot add "${file.name}": ${reason}`, { cause })
  }
}

async function add(files: readonly File[], at: Point, editor: Editor<string>): Promise<string[]> {
  const { board, renderer } = editor
  const pictures = []
  for (const file of files) pictures.push(await addAsset(board, file))

  const { camera, viewport } = renderer
  const index = indexOf(board)
  const note = files.length === 1 ? noteUnder(index, [at]) : undefined
  const columns = Math.ceil(Math.sqrt(files.length))
  const rows = Math.ceil(files.length / columns)
  // A hidden editor has a viewport of no size.
  const inView = (length: number): number => (SHARE_OF_VIEW * (length || 600)) / camera.zoom / columns
  const room = note
    ? { width: SHARE_OF_NOTE * note.width, height: SHARE_OF_NOTE * note.height }
    : { width: inView(viewport.width), height: inView(viewport.height) }
  const sized = pictures.map(({ assetId, width, height }) => {
    const scale = Math.min(1 / camera.zoom, room.width / width, room.height / height)
    return { assetId, width: width * scale, height: height * scale }
  })
  const stepX = Math.max(...sized.map(({ width }) => width)) + GAP / camera.zoom
  const stepY = Math.max(...sized.map(({ height }) => height)) + GAP / camera.zoom
  const ids = editor.edit(() => {
    const added = sized.map((picture, position) => {
      const x = at.x + ((position % columns) - (columns - 1) / 2) * stepX - picture.width / 2
      const y = at.y + (Math.floor(position / columns) - (rows - 1) / 2) * stepY - picture.height / 2
      return board.add({ type: 'image', ...picture, x, y })
    })
    settle({ board, index }, index.getAll(added))
    return added
  })
  editor.select(ids)
  return ids
}
