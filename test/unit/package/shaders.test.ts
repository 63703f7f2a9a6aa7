import { expect, test } from 'vitest'
import { stripShader } from '../../../scripts/build/shaders.js'

test('a built shader loses comments and indentation, and keeps its directives on their own lines', () => {
  const source = [
    '#version 300 es',
    '// A comment with /* in it.',
    '#define HALF (0.5) // and */ in this one',
    '',
    '/* Two',
    '   lines. */',
    'void main() {',
    '  float/**/a = 1.0 - -HALF;',
    '}',
  ]
  expect(stripShader(source.join('\r\n'))).toBe(
    '#version 300 es\n#define HALF (0.5)\nvoid main(){float a=1.0- -HALF;}\n',
  )
})
