// Runs in the page.
import { defineKind } from '../../../src/kinds/define-kind.ts'

export const photo = defineKind({
  type: 'photo',
  defaults: { x: 0, y: 0, assetId: '' },
  marks: ({ x, y }) => [{ mark: 'path', d: `M${x} ${y}h9v9z`, fill: 'red' }],
})

export const pictureOf = (text) =>
  new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><desc>${text}</desc></svg>`,
  )

/** The text that `pictureOf` was given, or null if the asset is not to be had. */
export async function textOf(assetId, from = window.board) {
  const asset = await from.assets.get(assetId)
  return asset ? /<desc>(.*)<\/desc>/.exec(new TextDecoder().decode(asset.bytes))[1] : null
}
