import { command, describe, minimapSwitch } from '../commands.js'
import type { AppContext } from '../context.js'

function asPercent(zoom: number): string {
  return `${zoom < 0.1 ? Number((zoom * 100).toFixed(1)) : Math.round(zoom * 100)}%`
}

/** The bars for undo and redo, and for the zoom. */
export function zoomBar(app: AppContext): void {
  const { add, editor, words } = app
  add('history', {
    ...describe(app, 'undo'),
    run: editor.undo,
    available: () => editor.state.canUndo,
    when: () => !editor.state.readOnly,
  })
  add('history', {
    ...describe(app, 'redo'),
    run: editor.redo,
    available: () => editor.state.canRedo,
    when: () => !editor.state.readOnly,
  })

  let level: HTMLElement | undefined
  function showLevel(button = level): void {
    level = button
    const text = asPercent(editor.renderer.camera.zoom)
    if (!level || text === level.textContent) return
    level.textContent = text
    level.ariaLabel = `${words.zoom}: ${text}`
  }
  editor.renderer.subscribe('camera', () => showLevel())

  add('zoom', command(app, 'zoomOut'))
  add('zoom', { name: 'zoomLevel', label: words.zoom, opens: 'zoomMenu', refresh: showLevel })
  add('zoom', command(app, 'zoomIn'))
  add('zoom', command(app, 'zoomToFit'))
  for (const name of ['zoomIn', 'zoomOut', 'resetZoom', 'zoomToFit', 'zoomToSelection'] as const) {
    add('zoomMenu', command(app, name))
  }
  add('zoomMenu', minimapSwitch(app, 60))
}
