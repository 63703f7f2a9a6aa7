import { readColor } from '../fields/color.js'
import { readBoolean, readChoice, readObject, refuse, refuseUnknownFields } from '../fields/readers.js'
import type { EditorOptions } from './editor-api.js'

const FLAGS = ['grid', 'minimap', 'readOnly']
const CALLBACKS = ['onHelp', 'onIncoming', 'onError']
/** The renderer checks these. */
const PASSED_ON = ['background', 'fontFamily', 'pixelRatio']

/** Refuses a bad option by name. A misspelt `readonly` must not leave a board open to edits. */
export function checkOptions(options: EditorOptions): void {
  const fields = readObject('options', options)
  refuseUnknownFields(
    'options',
    fields,
    new Set([...FLAGS, ...CALLBACKS, ...PASSED_ON, 'label', 'palette', 'wheel']),
  )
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
