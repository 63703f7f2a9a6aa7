import { readBounds, readIds, readPoint } from '../board/arguments.js'
import type { Board } from '../board/board.js'
import { InkfoldError } from '../error.js'
import { readBoolean, readChoice, readLength, refuse } from '../fields/readers.js'
import { contains, intersects } from '../geometry/bounds.js'
import { addFiles } from './clipboard/paste.js'
import { createContext, showHistory, type EditorContext } from './context.js'
import type { Editor } from './editor-api.js'
import { checkOptions, type EditorOptions } from './options.js'
import { applyTheme } from './overlay/elements.js'
import { connectParts, type Parts } from './parts.js'
import { patchStyles } from './styles.js'
import { wordFor } from './words.js'

/** Commands that leave a gesture, and typing, going on. `nextNote` moves the focus itself, from field to field. */
const UNINTERRUPTING = /^(zoom(In|Out|ToFit|ToSelection)|resetZoom|toggle(Minimap|Snap)|nextNote)$/

/**
 * Fills `container`, which needs a size, with a canvas on which people edit the board: tools, selection, history,
 * clipboard, find, a minimap and the keyboard. It has no toolbar of its own.
 */
export function createEditor<Name extends string = never>(
  container: HTMLElement,
  board: Board,
  options?: EditorOptions<Name>,
): Editor<Name>
// `ReturnType<typeof createEditor>` takes the last signature, and means an editor with no tools of the host's.
export function createEditor(container: HTMLElement, board: Board, options?: EditorOptions): Editor
export function createEditor(
  container: HTMLElement,
  board: Board,
  options: EditorOptions<string> = {},
): Editor<string> {
  if (container?.nodeType !== 1) refuse('container', 'an element', container)
  checkOptions(options)
  const life = new AbortController()
  // The parts hand the editor to tools and kinds, so it exists before they do, and gets its members after.
  const editor = {} as Editor<string>
  const context = createContext(container, board, { ...options }, life.signal, editor)
  const dismantle = (): void => {
    context.view.stop()
    life.abort()
    context.history.destroy()
    context.renderer.destroy()
    context.root.remove()
  }
  try {
    const members = membersOf(context, connectParts(context), dismantle)
    Object.defineProperties(editor, Object.getOwnPropertyDescriptors(members))
    for (const watch of board.kinds.flatMap(({ watchers = [] }) => watchers)) {
      life.signal.addEventListener('abort', watch(editor), { once: true })
    }
  } catch (error) {
    dismantle()
    throw error
  }
  setTheme(context, options.background ?? '#ffffff')
  return editor
}

function setTheme({ root, typing }: EditorContext, background: string): void {
  applyTheme(root, background)
  typing.background = background
  typing.sync()
}

function membersOf(context: EditorContext, parts: Parts, dismantle: () => void): Editor<string> {
  const { board, events, history, index, renderer, root, selection, signal, store, typing, view, words } =
    context
  const { commands, pins, pointers, shortcuts, tools } = parts

  /** Late calls, as from a toolbar that is being taken down, do nothing. */
  const whileAlive =
    <Values extends unknown[]>(act: (...values: Values) => void) =>
    (...values: Values): void => {
      if (!signal.aborted) act(...values)
    }
  const settle = (): void => {
    pointers.runner.interrupt()
    typing.finish()
  }
  const labelled = (list: Iterable<{ name: string; label?: string }>): Editor<string>['tools'] =>
    Object.freeze(Array.from(list, ({ name, label = wordFor(words, name) }) => ({ name, label })))
  const isEditingTool = (name = store.state.tool): boolean => !tools.get(name)!.readOnly
  const canRun = (name: string): boolean => {
    const command = commands.get(name) ?? (readChoice('command', name, [...commands.keys()]) as never)
    if (signal.aborted || (store.state.readOnly && !command.readOnly)) return false
    return command.canRun?.(context.editor) ?? true
  }
  const travel = (direction: 'undo' | 'redo') => (): void => {
    if (store.state.readOnly) return
    if (pointers.isBusy) return pointers.cancel()
    context.attempt(() => {
      const done = typing.showTravel(() => history[direction]())
      if (!done) return
      if (!done.changed.includes(store.state.editing!)) typing.finish()
      const selected = isEditingTool() ? [] : done.selection
      if (store.state.editing === undefined && selected !== selection.ids) selection.set(selected)
      // A change that cannot be seen looks like none, and the user would go on undoing.
      const inView = view.bounds()
      const isSeen = done.changed.some((id) => index.get(id) && contains(inView, index.get(id)!))
      const bounds = isSeen ? undefined : board.bounds(done.changed)
      if (bounds && !intersects(bounds, inView)) view.reveal(bounds)
      context.announce(direction === 'undo' ? words.undone : words.redone)
    })
  }

  return {
    board,
    renderer,
    tools: labelled(tools.values()),
    commands: labelled(commands.values()),
    shortcuts,
    get state() {
      return store.state
    },
    subscribe: (listener) =>
      typeof listener === 'function' ? store.subscribe(listener) : refuse('listener', 'a function', listener),
    on: (type, listener) => events.on(type, listener),

    setTool: whileAlive((tool) => {
      readChoice('tool', tool, [...tools.keys()])
      if (store.state.readOnly && isEditingTool(tool)) return
      settle()
      pointers.letFingersDraw()
      if (isEditingTool(tool)) selection.set([])
      store.set({ tool })
    }),
    setStyle: whileAlive((tool: string, patch: object) =>
      store.set({ styles: patchStyles(store.state.styles, tools, index.kinds, tool, patch) }),
    ),
    setReadOnly: whileAlive((readOnly) => {
      if (readBoolean('readOnly', readOnly ?? null, false)) settle()
      store.set({ readOnly, ...(readOnly && isEditingTool() && { tool: 'select' }) })
      showHistory(context)
    }),
    setBackground: whileAlive((color) => {
      renderer.setBackground(color)
      setTheme(context, color)
    }),
    select: whileAlive((ids) => {
      const list = readIds(ids)
      if (list.length !== 1 || list[0] !== store.state.editing) typing.finish()
      context.select(list)
    }),

    canRun,
    run: whileAlive((name) => {
      if (!canRun(name)) return
      if (!UNINTERRUPTING.test(name)) settle()
      if (!canRun(name)) return
      const command = commands.get(name)!
      const run = (): void => void command.run(context.editor)
      store.hold(() => context.attempt(command.readOnly ? run : () => history.record(run)))
    }),

    edit(change) {
      if (signal.aborted) throw new InkfoldError('edit was called on an editor that has been destroyed')
      if (store.state.readOnly) throw new InkfoldError('edit was called on an editor that is read-only')
      return history.record(change)
    },
    async addFiles(files, at = renderer.toBoard(view.middle)) {
      if (typeof files?.[Symbol.iterator] !== 'function') refuse('files', 'a list of files', files)
      return addFiles(context, [...files], readPoint('at', at)) ?? []
    },
    undo: whileAlive(travel('undo')),
    redo: whileAlive(travel('redo')),

    pin: (id, element) => (signal.aborted ? () => {} : pins.add(id, element)),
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
      dismantle()
    }),
  }
}
