import { Board, createEditor } from 'inkfold'
import { loadPreferences } from '../../src/app/preferences.js'
import { boardColor, followTheme, paintBoard } from '../../src/app/theme.js'
import { element } from '../../src/app/ui/element.js'
import { radios } from '../../src/app/ui/fields.js'
import { messageOf } from '../../src/app/ui/notices.js'
import { iconPanel } from './icon-panel.js'
import { notePanel } from './note-panel.js'
import { createScene, SCENE_BOUNDS } from './scene.js'
import { strokePanel } from './stroke-panel.js'
import { viewBar } from './view-bar.js'

const sidebar = document.querySelector('aside')!
const container = document.getElementById('board')!

function addTabs(panels: Record<string, HTMLElement>): void {
  const names = Object.keys(panels)
  const tabs = radios(
    'Options for',
    names.map((name) => [name, name]),
    choose,
  )
  function choose(chosen: string): void {
    tabs.show(chosen)
    for (const name of names) panels[name].hidden = name !== chosen
  }
  sidebar.append(tabs.element, ...Object.values(panels))
  choose(names[0])
}

try {
  const editor = createEditor(container, new Board(), { minimap: false, label: 'Playground board' })
  const root = document.body
  root.addEventListener('theme', () => paintBoard(editor, boardColor(root)))
  followTheme({
    root,
    window,
    options: {},
    preferences: loadPreferences(true),
    signal: new AbortController().signal,
  })
  const scene = createScene(editor)
  addTabs({ Stroke: strokePanel(scene), Note: notePanel(scene), Icon: iconPanel(scene) })
  container.after(viewBar(editor, scene))
  editor.setTool('pen')
  editor.renderer.zoomToFit(SCENE_BOUNDS)
  // For trying things in the console.
  Object.assign(window, { editor })
} catch (error) {
  sidebar.append(element('p', { class: 'problem', role: 'alert' }, messageOf(error)))
}
