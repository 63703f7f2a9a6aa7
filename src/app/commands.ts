// The editor's tools and commands, as actions for the app's bars and menus.
import * as icons from 'lucide'
import type { Command, Tool } from '../index.js'
import type { Action, Icon } from './app-api.js'
import type { AppContext } from './context.js'

/** Each has its label in the table of words, under the same name. */
const ICONS = {
  select: icons.MousePointer2,
  lasso: icons.Lasso,
  hand: icons.Hand,
  note: icons.StickyNote,
  pen: icons.Pen,
  highlighter: icons.Highlighter,
  eraser: icons.Eraser,
  undo: icons.Undo2,
  redo: icons.Redo2,
  selectAll: icons.SquareDashed,
  addNote: icons.StickyNote,
  editText: icons.TextCursor,
  delete: icons.Trash2,
  duplicate: icons.CopyPlus,
  cut: icons.Scissors,
  copy: icons.Copy,
  paste: icons.ClipboardPaste,
  tidy: icons.LayoutGrid,
  bringToFront: icons.BringToFront,
  bringForward: icons.ArrowUp,
  sendBackward: icons.ArrowDown,
  sendToBack: icons.SendToBack,
  zoomIn: icons.Plus,
  zoomOut: icons.Minus,
  zoomToFit: icons.Maximize,
  zoomToSelection: icons.Focus,
  resetZoom: icons.Percent,
  find: icons.Search,
  toggleMinimap: icons.Map,
} satisfies Record<string, Icon>

type Name = keyof typeof ICONS
export type ShownCommand = Extract<Name, Command>

export const describe = ({ words }: AppContext, name: Name): Action => ({
  name,
  label: words[name],
  icon: ICONS[name],
})

/** Greyed out while it cannot run. */
export function command(app: AppContext, name: ShownCommand, more?: Partial<Action>): Action {
  const { editor } = app
  return {
    ...describe(app, name),
    run: () => editor.run(name),
    available: () => editor.canRun(name),
    ...more,
  }
}

/** Hidden while it cannot run. */
export const possibleCommand = (app: AppContext, name: ShownCommand, group?: number): Action =>
  command(app, name, { group, when: () => app.editor.canRun(name), available: undefined })

export function tool(app: AppContext, name: Extract<Name, Tool>, more?: Partial<Action>): Action {
  const { editor } = app
  return {
    ...describe(app, name),
    run: () => editor.setTool(name),
    checked: () => editor.state.tool === name,
    ...more,
  }
}

export const minimapSwitch = (app: AppContext, group: number): Action =>
  command(app, 'toggleMinimap', { label: app.words.minimap, group, checked: () => app.editor.state.minimap })
