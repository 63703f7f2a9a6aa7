import { Board, type Camera } from 'inkfold'
import { toSvg } from 'inkfold/files'
import { InkfoldContender } from '../inkfold-contender.js'
import { differenceOf, pictureOf, type Picture } from '../picture.js'
import { race } from '../race.js'
import { costRatio, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import {
  BACKGROUND,
  boundsOfCells,
  cameraFitting,
  HEIGHT,
  nudged,
  softwareContext,
  viewOf,
  WIDTH,
} from '../view.js'

const TITLE = 'The real look against the classic'

/** The browser's own drawing of a view in the real look, from an SVG of the notes in it. */
async function pictureBySvg(board: Board, camera: Camera): Promise<Picture> {
  const ids = board.hitRectangle(viewOf(camera)).map(({ id }) => id)
  const svg = new DOMParser().parseFromString(await toSvg(board, { ids, look: 'real' }), 'image/svg+xml')
  const viewBox = `${camera.x} ${camera.y} ${WIDTH / camera.zoom} ${HEIGHT / camera.zoom}`
  for (const [name, value] of Object.entries({ viewBox, width: WIDTH, height: HEIGHT }))
    svg.documentElement.setAttribute(name, String(value))
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`
  await image.decode()
  const context = softwareContext()
  context.fillStyle = BACKGROUND
  context.fillRect(0, 0, WIDTH, HEIGHT)
  context.drawImage(image, 0, 0)
  return pictureOf(context.canvas)
}

async function run(session: Session): Promise<Row[]> {
  const cells = [...session.cells({ notes: 10_000 })]
  const views = { 'at life size': { x: 0, y: 0, zoom: 1 }, 'from afar': cameraFitting(boundsOfCells(cells)) }
  const board = new Board()
  const real = session.own(new InkfoldContender('real', board, { look: 'real' }))
  const classic = session.own(new InkfoldContender('classic', board))
  await real.load(cells, views['at life size'])
  const rows: Row[] = []
  for (const [where, camera] of Object.entries(views)) {
    for (const contender of [real, classic]) {
      await contender.settle(camera)
      contender.fresh = true
    }
    const frames = session.repeats(30, 9)
    const all = await race(session, [real, classic], { frames, cameraOf: (frame) => nudged(camera, frame) })
    const [one, other] = all.map(({ pictures }) => pictures.get(frames - 1)!.picture)
    // Close up the two looks have different corners, so there the classic is no reference for the real.
    const reference = camera.zoom < 1 ? other : await pictureBySvg(board, nudged(camera, frames - 1))
    const difference = differenceOf(one, reference, true)
    rows.push({
      label: `${TITLE}, ${where}`,
      frames: 'fresh',
      figures: all.map(({ figure }) => figure),
      score: costRatio(all[0].figure, all[1].figure),
      target: { atMost: 1.3 },
      faults: difference ? [`The real look does not show the scene: ${difference}`] : [],
    })
  }
  return rows
}

export const realLook: Case = { name: 'real-look', title: TITLE, run }
