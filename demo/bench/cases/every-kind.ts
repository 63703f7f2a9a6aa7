import { Board, type Camera } from 'inkfold'
import { allKinds } from 'inkfold/kinds'
import { PEN_SIZE, SHAPE } from '../../scenes/diagram.js'
import { addPanels, PANEL, panelCells } from '../../scenes/every-kind.js'
import { NOTE_SIZE } from '../../scenes/seeded-board.js'
import { InkfoldContender } from '../inkfold-contender.js'
import { CanvasPeer } from '../peers/canvas-peer.js'
import { PeerScene } from '../peers/peer-scene.js'
import { race } from '../race.js'
import { faultsOf } from '../reference.js'
import { speedUp, type Figure, type Row } from '../results.js'
import type { Case, Session } from '../session.js'
import { nudged, softwareContext } from '../view.js'

const TITLE = 'A screen of legible diagrams with every kind'
const CAMERA = { x: 0, y: 0, zoom: 0.3 }

function picture(): HTMLCanvasElement {
  const context = softwareContext(PANEL.image.width, PANEL.image.height)
  context.fillStyle = context.createLinearGradient(0, 0, PANEL.image.width, PANEL.image.height)
  context.fillStyle.addColorStop(0, 'teal')
  context.fillStyle.addColorStop(1, 'gold')
  context.fillRect(0, 0, PANEL.image.width, PANEL.image.height)
  return context.canvas
}

/** Canvas 2D with cached paths, and every arrow's ends worked out beforehand. */
class PanelPeer extends CanvasPeer {
  private readonly picture = picture()
  private readonly outlines = [
    new Path2D('M290 50h160v100h-160z'),
    new Path2D('M370 260l80 50l-80 50l-80-50z'),
  ]
  private readonly arrows = new Path2D(`M${NOTE_SIZE} 100H290m-13-6l13 6l-13 6M370 150V260m-6-13l6 13l6-13`)

  override draw(camera: Camera): void {
    super.draw(camera)
    const { context, scene } = this
    const { frame, image, shapes, sticker } = PANEL
    const { zoom } = camera
    context.save()
    Object.assign(context, {
      font: `${SHAPE.fontSize}px ${scene.fontFamily}`,
      textAlign: 'center',
      lineWidth: PEN_SIZE,
    })
    for (const note of scene.notes) {
      const [left, top] = [note.x - NOTE_SIZE / 2 - camera.x, note.y - NOTE_SIZE / 2 - camera.y]
      context.setTransform(zoom, 0, 0, zoom, left * zoom, top * zoom)
      context.drawImage(this.picture, image.x, image.y)
      context.strokeStyle = '#8a8f98'
      context.strokeRect(frame.x, frame.y, frame.width, frame.height)
      context.fillStyle = sticker.color
      context.beginPath()
      context.arc(sticker.x, sticker.y, sticker.size / 2, 0, 2 * Math.PI)
      context.fill()
      context.strokeStyle = 'black'
      context.stroke(this.arrows)
      shapes.forEach(({ x, y, width, height, fill, text }, at) => {
        context.fillStyle = fill
        context.fill(this.outlines[at])
        context.stroke(this.outlines[at])
        context.fillStyle = '#1c1c1c'
        context.fillText(text, x + width / 2, y + height / 2 + SHAPE.fontSize / 3)
      })
      context.fillText(frame.text, frame.x + 45, frame.y - 10)
    }
    context.restore()
  }
}

async function run(session: Session): Promise<Row[]> {
  const cells = panelCells(session.count(40))
  const board = new Board({ kinds: allKinds })
  const file = await new Promise<Blob | null>((done) => picture().toBlob(done))
  addPanels(board, cells, await board.assets.add(new Uint8Array(await file!.arrayBuffer())))
  const inkfold = session.own(new InkfoldContender('inkfold', board))
  await inkfold.settle(CAMERA)
  inkfold.fresh = true
  const scene = new PeerScene(cells, inkfold.renderer)
  const all = await race(session, [inkfold, session.own(new PanelPeer(scene))], {
    frames: session.repeats(30, 7),
    cameraOf: (frame) => nudged(CAMERA, frame),
  })
  const [own, peer] = all.map((laps) => laps.figure)
  const draws: Figure = { name: 'draw calls', unit: 'count', value: inkfold.renderer.stats.drawCalls }
  const faults = faultsOf(session, all, scene, PanelPeer)
  return [{ label: TITLE, frames: 'fresh', figures: [own, peer, draws], score: speedUp(own, [peer]), faults }]
}

export const everyKind: Case = { name: 'every-kind', title: TITLE, run }
