// The editor's tools and commands, as actions for the app's bars and menus.
import * as icons from 'lucide'
import type { Action, Icon } from './app-api.js'
import type { AppContext } from './context.js'
import type { PlainWord } from './words/english.js'

/** Each has its label in the table of words, under the same name. */
const ICONS = {
  select: icons.MousePointer2,
  lasso: icons.Lasso,
  hand: icons.Hand,
  note: icons.StickyNote,
  pen: icons.Pen,
  highlighter: icons.Highlighter,
  eraser: icons.Eraser,
  text: icons.Type,
  shape: icons.Shapes,
  arrow: icons.MoveUpRight,
  frame: icons.Frame,
  undo: icons.Undo2,
  redo: icons.Redo2,
  selectAll: icons.SquareDashed,
  editText: icons.TextCursor,
  delete: icons.Trash2,
  duplicate: icons.CopyPlus,
  cut: icons.Scissors,
  copy: icons.Copy,
  paste: icons.ClipboardPaste,
  tidy: icons.LayoutGrid,
  group: icons.Group,
  ungroup: icons.Ungroup,
  lock: icons.Lock,
  unlock: icons.LockOpen,
  editLink: icons.Link,
  openLink: icons.ExternalLink,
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
  toggleSnap: icons.Magnet,
} satisfies Record<string, Icon>

/** The name of a tool or a command, or 'undo' or 'redo'. */
type Name = keyof typeof ICONS | (string & {})

export const describe = ({ words }: AppContext, name: Name): Action => ({
  name,
  label: words[name as PlainWord],
  icon: (ICONS as Record<string, Icon>)[name],
})

/** Greyed out while it cannot run. */
export function command(app: AppContext, name: Name, more?: Partial<Action>): Action {
  const { editor } = app
  return {
    ...describe(app, name),
    run: () => editor.run(name),
    available: () => editor.canRun(name),
    ...more,
  }
}

/** Hidden while it cannot run. */
export const possibleCommand = (app: AppContext, name: Name, group?: number): Action =>
  command(app, name, { group, when: () => app.editor.canRun(name), available: undefined })

export function tool(app: AppContext, name: Name, more?: Partial<Action>): Action {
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
