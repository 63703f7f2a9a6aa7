import { Board, defineKind } from 'inkfold'
import { allKinds } from 'inkfold/kinds'

const pin = defineKind({
  type: 'pin',
  defaults: { x: 0, y: 0 },
  marks: ({ x, y }) => [{ mark: 'path', d: `M${x} ${y}h40v40h-40z`, fill: 'red', color: 'black' }],
})

/** Blue on the left, and red on the right. */
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h20v20H0z" fill="blue"/><path d="M20 0h20v20H20z" fill="red"/></svg>'

/** A board with every kind, and one of a program's own. Runs in Node and in a page. */
export async function boardOfAllKinds(picture = new TextEncoder().encode(PICTURE)) {
  const board = new Board({ kinds: [...allKinds, pin] })
  const frameId = board.add({ type: 'frame', x: -20, y: -20, width: 480, height: 240, text: 'Went well' })
  const [first, second] = ['Pairing', 'Fast builds'].map((text, at) =>
    board.addNote({ x: 230 * at, y: 0, text, frameId }),
  )
  for (const [x, text] of [
    [30, ''],
    [60, ''],
  ])
    board.add({ type: 'sticker', noteId: second, x, y: 25, text })
  const groupIds = ['pair']
  const look = { fill: '#a5d8ff', color: '#1971c2', size: 3, groupIds }
  const box = board.add({
    type: 'shape',
    x: 600,
    y: 0,
    radius: 16,
    hatch: 'cross',
    dash: 'dashed',
    text: 'Plan',
    meta: { ticket: 7 },
    ...look,
  })
  const star = board.add({
    type: 'shape',
    form: 'star',
    x: 600,
    y: 300,
    height: 160,
    text: 'Aim',
    locked: true,
    ...look,
  })
  const round = board.add({
    type: 'shape',
    form: 'ellipse',
    x: 300,
    y: 330,
    rotation: 0.3,
    text: 'Ship',
    link: 'https://example.com/',
  })
  const assetId = await board.assets.add(picture)
  const crop = { x: 0.25, y: 0, width: 0.75, height: 1 }
  const image = board.add({
    type: 'image',
    x: 0,
    y: 340,
    width: 120,
    height: 80,
    assetId,
    crop,
    flipX: true,
    text: 'Flag',
  })
  const own = board.add({ type: 'pin', x: 850, y: 200 })
  const join = (from, to, more) =>
    board.add({ type: 'arrow', from: { itemId: from }, to: { itemId: to }, ...more })
  join(second, box, { text: 'then' })
  join(box, round, { route: 'elbow', endHead: 'triangle' })
  join(star, own, { route: 'curved', dash: 'dotted' })
  join(first, image, { startHead: 'circle' })
  join(round, undefined, { to: { x: 200, y: 500 } })
  return board
}
