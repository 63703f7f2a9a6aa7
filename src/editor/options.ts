import type { ChangeSet } from '../board/changes.js'
import type { InkfoldError } from '../error.js'
import { readColor } from '../fields/color.js'
import { readBoolean, readChoice, readObject, refuse, refuseUnknownFields } from '../fields/readers.js'
import type { Ruling } from '../marks/paper.js'
import type { Look } from '../marks/real-look.js'
import type { Editor, Incoming } from './editor-api.js'
import type { CommandDefinition, ToolDefinition } from './tool-api.js'
import { editorWords, type EditorWords } from './words.js'

/** `Name` stands for the names of the host's own tools and commands. */
export interface EditorOptions<Name extends string = never> {
  /** Any CSS colour, or 'transparent'. Default '#ffffff'. Handles, minimap and find turn dark to suit it. */
  background?: string
  /** How the board itself is ruled. Default true, which is dotted. */
  grid?: boolean | Ruling
  /** As for `createRenderer`. */
  look?: Look
  /** Holding still at the end of a pen stroke turns a rough line, box, ellipse or arrow into a clean one. On if a kind takes such figures. */
  recognize?: boolean
  /** Default true. */
  minimap?: boolean
  /** People can move about, select, copy and find, but change nothing. Programs still can. Default false. */
  readOnly?: boolean
  /** What is dragged lines up with other items' edges, centres and gaps. Default false. */
  snap?: boolean
  /** With the select tool, one finger on the bare board pans, where it would draw a marquee. Default false. */
  fingerPans?: boolean
  /** `'focused'` leaves the wheel and a finger's swipe to the page until the board has the focus. Default 'always'. */
  wheel?: 'always' | 'focused'
  /** The name that screen readers give the board. Default 'Whiteboard'. */
  label?: string
  /** In place of the English ones. */
  words?: Partial<EditorWords>
  /** The paper colours that the C key steps through. */
  palette?: readonly string[]
  /** As for `createRenderer`. */
  fontFamily?: string
  /** As for `createRenderer`. */
  pixelRatio?: number
  tools?: readonly ToolDefinition<Name>[]
  commands?: readonly CommandDefinition<Name>[]
  /** Called for the `?` key: show `editor.shortcuts`. */
  onHelp?: () => void
  /**
   * Return true to take what was pasted or dropped. Otherwise the editor makes a note of each line or
   * spreadsheet cell of the text, and ignores the files. Never called while the editor is read-only.
   */
  onIncoming?: (incoming: Incoming) => boolean
  /**
   * Called with each edit of the user's before anyone else hears of it. Return false to refuse it, or throw an
   * `InkfoldError` that says why. Change the board to amend it.
   */
  onEdit?: (changes: ChangeSet, editor: Editor<string>) => boolean | void
  /** Called when something that the user did was refused, such as a paste past a limit: show its message. */
  onError?: (error: InkfoldError) => void
}

const FLAGS = ['minimap', 'readOnly', 'snap', 'fingerPans', 'recognize']
const CALLBACKS = ['onHelp', 'onIncoming', 'onEdit', 'onError']
/** extensions.ts checks the last two, and the renderer the others. */
const CHECKED_ELSEWHERE = ['background', 'grid', 'look', 'fontFamily', 'pixelRatio', 'tools', 'commands']
const KNOWN = [...FLAGS, ...CALLBACKS, ...CHECKED_ELSEWHERE, 'label', 'palette', 'wheel', 'words']

/** Refuses a bad option by name. A misspelt `readonly` must not leave a board open to edits. */
export function checkOptions(options: EditorOptions<string>): void {
  const fields = readObject('options', options)
  refuseUnknownFields('options', fields, new Set(KNOWN))
  readChoice('wheel', fields.wheel, ['always', 'focused'], 'always')
  for (const name of FLAGS) readBoolean(name, fields[name], false)
  for (const name of CALLBACKS) {
    if (fields[name] !== undefined && typeof fields[name] !== 'function')
      refuse(name, 'a function', fields[name])
  }
  const { label, palette } = options
  if (label !== undefined && typeof label !== 'string') refuse('label', 'a string', label)
  if (palette === undefined) return
  if (!Array.isArray(palette) || palette.length === 0) refuse('palette', 'a list of colours', palette)
  palette.forEach((color, at) => readColor(`palette[${at}]`, color))
}

/** The host's words over the English ones. Others are kept too, since they may name tools, commands and kinds. */
export function readWords(value: unknown = {}): EditorWords {
  const words: Record<string, unknown> = { ...readObject('words', value) }
  for (const [name, english] of Object.entries(editorWords)) {
    words[name] ??= english
    if (typeof words[name] !== typeof english) refuse(`words.${name}`, `a ${typeof english}`, words[name])
  }
  return words as EditorWords
}
