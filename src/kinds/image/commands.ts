// Flipping and cropping the selected pictures, for keys and menus.
import { indexOf } from '../../board/spatial-index.js'
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition } from '../../editor/tool-api.js'
import { trimmed, uncropped } from './crop.js'
import type { Image } from './image.js'

/** What one press of a key cuts off a side, as a share of what shows. */
const TRIM = 0.05

function selectedPictures({ board, state }: Editor<string>): Image[] {
  const index = indexOf(board)
  // Menus ask after every edit, and the selection may be a whole board.
  const items = index.ofType('image').length > 0 ? index.getAll(state.selection) : []
  return items.filter(({ item }) => item.type === 'image' && !item.locked).map(({ item }) => item as Image)
}

function command(
  name: string,
  keys: string[],
  patchOf: (image: Image) => Partial<Image>,
  applies: (image: Image) => boolean = () => true,
): CommandDefinition {
  return {
    name,
    keys,
    canRun: (editor) => selectedPictures(editor).some(applies),
    run(editor) {
      for (const image of selectedPictures(editor).filter(applies))
        editor.board.update(image.id, patchOf(image))
    },
  }
}

export const pictureCommands = (): CommandDefinition[] => [
  command('flipAcross', ['Shift H'], ({ flipX }) => ({ flipX: !flipX })),
  command('flipDown', ['Shift J'], ({ flipY }) => ({ flipY: !flipY })),
  command('trimLeft', ['Alt Shift ArrowLeft'], (image) => trimmed(image, 0, 0.5, TRIM)),
  command('trimRight', ['Alt Shift ArrowRight'], (image) => trimmed(image, 1, 0.5, TRIM)),
  command('trimTop', ['Alt Shift ArrowUp'], (image) => trimmed(image, 0.5, 0, TRIM)),
  command('trimBottom', ['Alt Shift ArrowDown'], (image) => trimmed(image, 0.5, 1, TRIM)),
  command('uncrop', [], uncropped, ({ crop }) => crop.width * crop.height < 1),
]
