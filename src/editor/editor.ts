import { readBounds, readIds } from '../board/arguments.js'
import type { Board } from '../board/board.js'
import { readBoolean, readChoice, readLength, refuse } from '../fields/readers.js'
import { intersects } from '../geometry/bounds.js'
import { indexOf } from '../board/spatial-index.js'
import { InkfoldError } from '../error.js'
import type { CommandBehaviour } from './commands.js'
import { createContext, showHistory } from './create-context.js'
import type { Command, Editor, EditorOptions, Tool } from './editor-api.js'
import { listShortcuts } from './input/shortcuts.js'
import { checkOptions } from './options.js'
import { applyTheme } from './overlay/elements.js'
import { connectParts } from './parts.js'
import { patchStyles } from './styles.js'
import { makesMarks, TOOLS } from './tools/tools.js'

/** Commands that leave a gesture, and typing, going on. */
const VIEW_COMMANDS = /zoom|minimap/i

/**
 * Fills `container`, which needs a size, with a canvas on which people edit the board: tools, selection, history,
 * clipboard, find, a minimap and the keyboard. It has no toolbar of its own.
 */
export function createEditor(container: HTMLElement, board: Board, options: EditorOptions = {}): Editor {
  if (container?.nodeType !== 1) refuse('container', 'an element', container)
  indexOf(board)
  checkOptions(options)
  const life = new AbortController()
  const context = createContext(container, board, { ...options }, life.signal)
  const { history, renderer, root, selection, store, typing, view } = context

  /** Late calls, as from a toolbar that is being taken down, do nothing. */
  const whileAlive =
    <Values extends unknown[]>(act: (...values: Values) => void) =>
    (...values: Values): void => {
      if (!life.signal.aborted) act(...values)
    }
  const settle = (): void => {
    pointers.runner.interrupt()
    typing.finish()
  }
  const behaviourOf = (command: Command): CommandBehaviour =>
    commands[readChoice('command', command, Object.keys(commands) as Command[])]
  const setTheme = (background: string): void => {
    applyTheme(root, background)
    typing.background = background
    typing.sync()
  }
  const travel = (direction: 'undo' | 'redo') => (): void => {
    if (store.state.readOnly) return
    if (pointers.isBusy) return pointers.cancel()
    context.attempt(() => {
      const done = typing.showTravel(() => history[direction]())
      if (!done) return
      if (!done.changed.includes(store.state.editing!)) typing.finish()
      if (store.state.editing === undefined) selection.set(makesMarks(store.state.tool) ? [] : done.selection)
      // A change that cannot be seen looks like none, and the user would go on undoing.
      const bounds = board.bounds(done.changed)
      if (bounds && !intersects(bounds, view.bounds())) view.reveal(bounds)
      context.announce(direction === 'undo' ? 'Undone' : 'Redone')
    })
  }

  const editor: Editor = {
    board,
    renderer,
    shortcuts: listShortcuts(/Mac|iPhone|iPad/.test(context.window.navigator.platform)),
    get state() {
      return store.state
    },
    subscribe: (listener) =>
      typeof listener === 'function' ? store.subscribe(listener) : refuse('listener', 'a function', listener),

    setTool: whileAlive((tool) => {
      readChoice('tool', tool, Object.keys(TOOLS) as Tool[])
      if (store.state.readOnly && makesMarks(tool)) return
      settle()
      pointers.letFingersDraw()
      if (makesMarks(tool)) selection.set([])
      store.set({ tool })
    }),
    setStyle: whileAlive((tool, patch) =>
      store.set({ styles: patchStyles(store.state.styles, tool, patch) }),
    ),
    setReadOnly: whileAlive((readOnly) => {
      if (readBoolean('readOnly', readOnly ?? null, false)) settle()
      store.set({ readOnly, ...(readOnly && makesMarks(store.state.tool) && { tool: 'select' }) })
      showHistory(context)
    }),
    setBackground: whileAlive((color) => {
      renderer.setBackground(color)
      setTheme(color)
    }),
    select: whileAlive((ids) => {
      const list = readIds(ids)
      if (list.length !== 1 || list[0] !== store.state.editing) typing.finish()
      context.select(list)
    }),

    canRun: (command) => behaviourOf(command).isPossible() && !life.signal.aborted,
    run: whileAlive((command) => {
      if (!editor.canRun(command)) return
      if (!VIEW_COMMANDS.test(command)) settle()
      if (editor.canRun(command)) context.attempt(behaviourOf(command).run)
    }),

    edit(change) {
      if (life.signal.aborted) throw new InkfoldError('edit was called on an editor that has been destroyed')
      if (store.state.readOnly) throw new InkfoldError('edit was called on an editor that is read-only')
      return history.record(change)
    },
    undo: whileAlive(travel('undo')),
    redo: whileAlive(travel('redo')),

    zoomTo: whileAlive((target) => {
      if (typeof target === 'number') view.zoomTo(readLength('zoom', target))
      else view.fit(readBounds(target))
    }),
    focus: whileAlive(() => {
      if (store.state.editing === undefined) root.focus({ preventScroll: true })
    }),
    destroy: whileAlive(() => {
      store.destroy()
      settle()
      view.stop()
      life.abort()
      history.destroy()
      renderer.destroy()
      root.remove()
    }),
  }
  const { commands, pointers } = connectParts(context, editor)
  setTheme(options.background ?? '#ffffff')
  return editor
}
