import type { Shortcut } from '../editor-api.js'
import type { Extensions } from '../extensions.js'
import { editorWords, wordFor, type EditorWords } from '../words.js'

/** What only the keyboard does. */
export type KeyAction =
  | 'typeOrAdd'
  | 'noteBelow'
  | 'nextColor'
  | 'nudge'
  | 'resize'
  | 'rotateLeft'
  | 'rotateRight'
  | 'nextItem'
  | 'goToNeighbour'
  | 'addNeighbour'
  | 'nextMatch'
  | 'previousMatch'
  | 'stepBack'
  | 'listShortcuts'

export interface Binding {
  /** The word for it. That is also the name of its tool, command or key action. */
  name: string
  /** Modifiers and a key, joined by spaces. `Mod` is Ctrl or ⌘, and `Arrows` is any of the four. */
  keys: readonly string[]
  /** Absent for what is handled where it happens: by the pointer, the text field or the browser's clipboard events. */
  runs?: 'tool' | 'command' | 'history' | 'keyAction'
  label?: string | undefined
  action?: Shortcut['action']
}

type Action = NonNullable<Shortcut['action']>

const tool = (name: Action, ...keys: string[]): Binding => ({ name, keys, runs: 'tool', action: name })
const command = (name: Action, ...keys: string[]): Binding => ({ name, keys, runs: 'command', action: name })
const extra = (name: string, ...keys: string[]): Binding => ({ name, keys, runs: 'command' })
const key = (name: KeyAction, ...keys: string[]): Binding => ({ name, keys, runs: 'keyAction' })
const listed = (name: keyof EditorWords, ...keys: string[]): Binding => ({ name, keys })

function bindingsOf(list: Extensions[keyof Extensions], runs: Binding['runs']): Binding[] {
  return list.flatMap(({ name, label, keys }) => (keys?.length ? [{ name, label, keys, runs }] : []))
}

/** The shortcuts of kinds and of the host. They come before the built-in ones that have the same keys. */
export const addedBindings = ({ tools, commands }: Extensions): Binding[] => [
  ...bindingsOf(tools, 'tool'),
  ...bindingsOf(commands, 'command'),
]

/** One table for what the keys do and for the list that people are shown. It is keyed by the words for its headings. */
export const bindingGroups = (
  { tools, commands }: Extensions = { tools: [], commands: [] },
): Record<string, Binding[]> => ({
  toolKeys: [
    tool('select', 'V'),
    tool('lasso', 'L'),
    tool('hand', 'H'),
    tool('note', 'N'),
    tool('pen', 'P'),
    tool('highlighter', 'M'),
    tool('eraser', 'E'),
    ...bindingsOf(tools, 'tool'),
    listed('straightLine', 'Shift Draw'),
  ],
  noteKeys: [
    listed('addNote', 'DoubleClick'),
    { ...key('typeOrAdd', 'Enter'), action: 'editText' },
    listed('noteBeside', 'Tab'),
    key('noteBelow', 'Mod Enter'),
    key('nextColor', 'C'),
    command('flipFold', 'F'),
    command('tidy', 'G'),
  ],
  selectionKeys: [
    command('selectAll', 'Mod A'),
    listed('addToSelection', 'Shift Click'),
    key('nextItem', 'Tab', 'Shift Tab'),
    key('goToNeighbour', 'Mod Arrows'),
    key('addNeighbour', 'Mod Shift Arrows'),
    key('stepBack', 'Escape'),
  ],
  arrangeKeys: [
    key('nudge', 'Arrows', 'Shift Arrows'),
    key('resize', 'Alt Arrows'),
    key('rotateLeft', ','),
    key('rotateRight', '.'),
    command('bringToFront', ']', 'Mod }'),
    command('bringForward', 'Mod ]'),
    command('sendBackward', 'Mod ['),
    command('sendToBack', '[', 'Mod {'),
    extra('group', 'Mod G'),
    extra('ungroup', 'Mod Shift G'),
    extra('lock', 'Mod Shift L', 'Shift L'),
    extra('unlock', 'Mod Shift L', 'Shift L'),
  ],
  editKeys: [
    { ...command('undo', 'Mod Z'), runs: 'history' },
    { ...command('redo', 'Mod Shift Z', 'Mod Y'), runs: 'history' },
    { ...listed('cut', 'Mod X'), action: 'cut' },
    { ...listed('copy', 'Mod C'), action: 'copy' },
    { ...listed('paste', 'Mod V'), action: 'paste' },
    command('duplicate', 'Mod D', 'Alt Drag'),
    command('delete', 'Delete', 'Backspace'),
    extra('editLink', 'Mod K'),
    extra('openLink', 'Alt Enter'),
    extra('goToTargets', 'Shift Enter'),
  ],
  viewKeys: [
    listed('pan', 'Space Drag', 'Scroll'),
    listed('zoom', 'Mod Scroll', 'Pinch'),
    command('zoomIn', '+', 'Mod +'),
    command('zoomOut', '-', 'Mod -'),
    command('resetZoom', 'Mod 0', 'Shift 0'),
    command('zoomToFit', 'Shift 1'),
    command('zoomToSelection', 'Shift 2'),
    command('toggleMinimap', 'Shift M'),
    command('find', 'Mod F'),
    key('nextMatch', 'Mod G'),
    key('previousMatch', 'Mod Shift G'),
    key('listShortcuts', '?'),
  ],
  otherKeys: bindingsOf(commands, 'command'),
})

export function listShortcuts(
  isApple: boolean,
  words = editorWords,
  extensions?: Extensions,
): readonly Shortcut[] {
  const caps: Record<string, string[]> = {
    Mod: [isApple ? '⌘' : 'Ctrl'],
    Alt: [isApple ? '⌥' : 'Alt'],
    Escape: ['Esc'],
    ArrowUp: ['↑'],
    ArrowDown: ['↓'],
    ArrowLeft: ['←'],
    ArrowRight: ['→'],
    '}': ['Shift', ']'],
    '{': ['Shift', '['],
  }
  const capsOf = (part: string): string[] =>
    caps[part] ?? [`cap${part}` in words ? wordFor(words, `cap${part}`) : part]
  const rows = Object.entries(bindingGroups(extensions)).flatMap(([heading, bindings]) =>
    bindings.map(({ name, label = wordFor(words, name), keys, runs, action }) => ({
      group: wordFor(words, heading),
      label,
      keys: keys.map((chord) => chord.split(' ').flatMap(capsOf)),
      ...(action ? { name: action, action } : (runs === 'tool' || runs === 'command') && { name }),
    })),
  )
  return Object.freeze(rows)
}
