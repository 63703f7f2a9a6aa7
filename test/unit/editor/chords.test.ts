import { expect, test } from 'vitest'
import { chordOf } from '../../../src/editor/input/chords.ts'

const KNOWN = new Set([...'[]{},.+-?'])

test.each([
  ['Russian', 'ъ', 'BracketRight', '', ']'],
  ['Russian', 'Х', 'BracketLeft', 'ctrl shift', 'Mod {'],
  ['Russian', 'б', 'Comma', '', ','],
  ['Russian', '.', 'Slash', '', '.'],
  ['Russian', 'я', 'KeyZ', 'ctrl', 'Mod Z'],
  ['Arabic', 'لا', 'KeyB', '', 'B'],
  ['Thai', 'ผ', 'KeyZ', 'ctrl', 'Mod Z'],
  ['German', '+', 'BracketRight', '', '+'],
  ['German', 'ü', 'BracketLeft', 'ctrl', 'Mod ['],
  ['German', ']', 'Digit9', 'ctrl alt graph', ']'],
  ['German', 'z', 'KeyY', 'ctrl', 'Mod Z'],
  ['French', 'Dead', 'BracketLeft', '', '['],
  ['French', '$', 'BracketRight', '', ']'],
  ['French', 'à', 'Digit0', 'ctrl', 'Mod 0'],
  ['French', 'w', 'KeyZ', 'ctrl', 'Mod W'],
  ['Dvorak', ';', 'KeyZ', 'ctrl', 'Mod ;'],
  ['Dvorak', 'w', 'Comma', '', 'W'],
  ['Polish', 'ę', 'KeyE', 'graph', 'ę'],
  ['Mac', '‘', 'BracketRight', 'alt', 'Alt ]'],
  ['US', '!', 'Digit1', 'shift', 'Shift 1'],
  ['US', '<', 'Comma', 'shift', '<'],
])('%s: %s at %s with "%s" is %s', (_, key, code, held, chord) => {
  const modifiers = Object.fromEntries(
    ['ctrl', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)]),
  )
  expect(chordOf({ key, code, ...modifiers, getModifierState: () => held.includes('graph') }, KNOWN)).toBe(
    chord,
  )
})
