import type { Shortcut } from '../editor-api.js'

/** What only the keyboard does. */
export type KeyAction =
  | 'enter'
  | 'noteBelow'
  | 'nextColor'
  | 'nudge'
  | 'stretch'
  | 'turnLeft'
  | 'turnRight'
  | 'step'
  | 'goToNeighbour'
  | 'findNext'
  | 'findPrevious'
  | 'escape'
  | 'help'

export interface Binding {
  label: string
  /** Modifiers and a key, joined by spaces. `Mod` is Ctrl or ⌘, and `Arrows` is any of the four. */
  keys: string[]
  action?: Shortcut['action']
  keyAction?: KeyAction
  /** Listed, but handled where it happens: by the pointer, the text field or the browser's clipboard events. */
  isListedOnly?: true
}

const listed = (label: string, ...keys: string[]): Binding => ({ label, keys, isListedOnly: true })

/** One table for what the keys do and for the list that people are shown. */
export const bindingGroups = (): Record<string, Binding[]> => ({
  Tools: [
    { label: 'Select', keys: ['V'], action: 'select' },
    { label: 'Lasso', keys: ['L'], action: 'lasso' },
    { label: 'Hand', keys: ['H'], action: 'hand' },
    { label: 'Note', keys: ['N'], action: 'note' },
    { label: 'Pen', keys: ['P'], action: 'pen' },
    { label: 'Highlighter', keys: ['M'], action: 'highlighter' },
    { label: 'Eraser', keys: ['E'], action: 'eraser' },
    listed('Straight line', 'Shift Draw'),
  ],
  Notes: [
    listed('New note', 'Double-click'),
    { label: 'Type in the note, or add one', keys: ['Enter'], action: 'editText', keyAction: 'enter' },
    listed('Next note beside, while typing', 'Tab'),
    { label: 'Next note below', keys: ['Mod Enter'], keyAction: 'noteBelow' },
    { label: 'Next paper colour', keys: ['C'], keyAction: 'nextColor' },
    { label: 'Flip the fold', keys: ['F'], action: 'flipFold' },
    { label: 'Tidy into a grid', keys: ['G'], action: 'tidy' },
  ],
  Selection: [
    { label: 'Select all', keys: ['Mod A'], action: 'selectAll' },
    listed('Add or take out an item', 'Shift Click'),
    { label: 'Next or previous item', keys: ['Tab', 'Shift Tab'], keyAction: 'step' },
    { label: 'Go to a neighbour', keys: ['Mod Arrows'], keyAction: 'goToNeighbour' },
    { label: 'Add a neighbour', keys: ['Mod Shift Arrows'], keyAction: 'goToNeighbour' },
    { label: 'Cancel, stop typing or deselect', keys: ['Escape'], keyAction: 'escape' },
  ],
  Arrange: [
    { label: 'Nudge, or pan with nothing selected', keys: ['Arrows', 'Shift Arrows'], keyAction: 'nudge' },
    { label: 'Resize', keys: ['Alt Arrows'], keyAction: 'stretch' },
    { label: 'Rotate left', keys: [','], keyAction: 'turnLeft' },
    { label: 'Rotate right', keys: ['.'], keyAction: 'turnRight' },
    { label: 'Bring to front', keys: [']', 'Mod }'], action: 'bringToFront' },
    { label: 'Bring forward', keys: ['Mod ]'], action: 'bringForward' },
    { label: 'Send backward', keys: ['Mod ['], action: 'sendBackward' },
    { label: 'Send to back', keys: ['[', 'Mod {'], action: 'sendToBack' },
  ],
  Edit: [
    { label: 'Undo', keys: ['Mod Z'], action: 'undo' },
    { label: 'Redo', keys: ['Mod Shift Z', 'Mod Y'], action: 'redo' },
    { ...listed('Cut', 'Mod X'), action: 'cut' },
    { ...listed('Copy', 'Mod C'), action: 'copy' },
    { ...listed('Paste', 'Mod V'), action: 'paste' },
    { label: 'Duplicate', keys: ['Mod D', 'Alt Drag'], action: 'duplicate' },
    { label: 'Delete', keys: ['Delete', 'Backspace'], action: 'delete' },
  ],
  View: [
    listed('Pan', 'Space Drag', 'Scroll'),
    listed('Zoom', 'Mod Scroll', 'Pinch'),
    { label: 'Zoom in', keys: ['+', 'Mod +'], action: 'zoomIn' },
    { label: 'Zoom out', keys: ['-', 'Mod -'], action: 'zoomOut' },
    { label: 'Zoom to 100%', keys: ['Mod 0', 'Shift 0'], action: 'resetZoom' },
    { label: 'Zoom to fit', keys: ['Shift 1'], action: 'zoomToFit' },
    { label: 'Zoom to the selection', keys: ['Shift 2'], action: 'zoomToSelection' },
    { label: 'Show or hide the minimap', keys: ['Shift M'], action: 'toggleMinimap' },
    { label: 'Find', keys: ['Mod F'], action: 'find' },
    { label: 'Next match', keys: ['Mod G'], keyAction: 'findNext' },
    { label: 'Previous match', keys: ['Mod Shift G'], keyAction: 'findPrevious' },
    { label: 'List the shortcuts', keys: ['?'], keyAction: 'help' },
  ],
})

export function listShortcuts(isApple: boolean): readonly Shortcut[] {
  const caps: Record<string, string[]> = {
    Mod: [isApple ? '⌘' : 'Ctrl'],
    Alt: [isApple ? '⌥' : 'Alt'],
    Escape: ['Esc'],
    '}': ['Shift', ']'],
    '{': ['Shift', '['],
  }
  const rows = Object.entries(bindingGroups()).flatMap(([group, bindings]) =>
    bindings.map(({ label, keys, action }) => ({
      group,
      label,
      keys: keys.map((chord) => chord.split(' ').flatMap((name) => caps[name] ?? name)),
      ...(action && { action }),
    })),
  )
  return Object.freeze(rows)
}
