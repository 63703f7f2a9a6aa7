import type { Editor } from 'inkfold'
import { Eraser, Hand, Maximize, Pencil, ZoomIn, ZoomOut } from 'lucide'
import { divider, iconButton, setPressed } from '../../src/app/ui/buttons.js'
import { element } from '../../src/app/ui/element.js'
import { radios } from '../../src/app/ui/fields.js'
import type { Geometry } from './geometry.js'
import { SCENE_BOUNDS, type Scene } from './scene.js'
import { drawWireframe, type View } from './wireframe.js'

/** The counts, which are also the key to the dots. */
function figuresOf(drawn: Geometry[]): HTMLElement[] {
  function figure(name: string, className: string, count: (geometry: Geometry) => number): HTMLElement {
    const total = drawn.reduce((sum, geometry) => sum + count(geometry), 0)
    return element('span', { class: className }, `${total.toLocaleString('en')} ${name}`)
  }
  return [
    figure('samples', 'samples', ({ samples }) => samples.length),
    figure('outline points', 'outline', ({ outline }) => outline.length),
    figure('triangles', 'triangles', ({ triangleCount }) => triangleCount),
  ]
}

function toolButtons(editor: Editor): HTMLElement[] {
  const pen = iconButton({ label: 'Draw', icon: Pencil, run: () => editor.setTool('pen') })
  const hand = iconButton({ label: 'Pan', icon: Hand, run: () => editor.setTool('hand') })
  const eraser = iconButton({ label: 'Erase', icon: Eraser, run: () => editor.setTool('eraser') })
  editor.subscribe(({ tool }) => {
    setPressed(pen, tool === 'pen')
    setPressed(hand, tool === 'hand')
    setPressed(eraser, tool === 'eraser')
  })
  return [
    pen,
    eraser,
    hand,
    iconButton({ label: 'Zoom out', icon: ZoomOut, run: () => editor.run('zoomOut') }),
    iconButton({ label: 'Zoom in', icon: ZoomIn, run: () => editor.run('zoomIn') }),
    iconButton({ label: 'Show it all', icon: Maximize, run: () => editor.zoomTo(SCENE_BOUNDS) }),
  ].map((button) => Object.assign(button, { title: button.getAttribute('aria-label') }))
}

/** What lies over the board: the wireframe, its figures, and the bar that chooses the view and the tool. */
export function viewBar(editor: Editor, scene: Scene): HTMLElement {
  const canvas = element('canvas', { class: 'wireframe', 'aria-hidden': 'true' })
  const figures = element('p', { class: 'panel figures' })
  let view: View = 'ink'

  function draw(): void {
    canvas.hidden = figures.hidden = view === 'ink'
    if (view === 'ink') return
    figures.dataset.view = view
    figures.replaceChildren(...figuresOf(drawWireframe(canvas, editor, view, scene.pen.last)))
  }

  const views = radios<View>(
    'View',
    [
      ['ink', 'Ink'],
      ['outline', 'Outline'],
      ['mesh', 'Mesh'],
    ],
    (chosen) => {
      view = chosen
      draw()
    },
  )
  views.show(view)
  editor.renderer.subscribe('frame', draw)
  // Every other option changes the board, and so brings a frame.
  let { last } = scene.pen
  scene.follow(() => {
    if (last !== scene.pen.last) draw()
    last = scene.pen.last
  })
  draw()

  const bar = element('div', { class: 'panel view-bar' }, views.element, divider(), ...toolButtons(editor))
  return element('div', { class: 'over-board' }, canvas, figures, bar)
}
