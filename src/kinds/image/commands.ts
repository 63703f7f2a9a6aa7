// Flipping and cropping the selected pictures, for keys and menus.
import type { Editor } from '../../editor/editor-api.js'
import type { CommandDefinition } from '../../editor/tool-api.js'
import type { BaseItem } from '../item.js'
import { itemsOfKind } from '../shared/items-of-kind.js'
import { trimmed, uncropped } from './crop.js'
import type { Image } from './image.js'

/** What one press of a key cuts off a side, as a share of what shows. */
const TRIM = 0.05
/** Menus ask after every edit, so a larger selection than this is searched only if the board has pictures. */
const MOST_SEARCHED = 1000

const isImage = (item: BaseItem | undefined): item is Image => item?.type === 'image'
const imagesOn = /* @__PURE__ */ itemsOfKind(isImage)

function selectedPictures({ board, state }: Editor<string>): Image[] {
  if (state.selection.length > MOST_SEARCHED && imagesOn(board).length === 0) return []
  const items = state.selection.map((id) => board.get(id))
  return items.filter((item): item is Image => isImage(item) && !item.locked)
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
