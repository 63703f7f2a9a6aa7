import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { cellsOf } from '../../../src/editor/clipboard/text-cells.ts'

const texts = (text) => cellsOf(text).map((cell) => cell.text)

test.each([
  ['', []],
  [' \n\t\n', []],
  ['a, b; c', ['a, b; c']],
  ['a\rb\r\nc\n', ['a', 'b', 'c']],
  ['"Less is more"\n"Go," she said\n5" nails', ['"Less is more"', '"Go," she said', '5" nails']],
  ['Shopping\n•\tTea\n\to\tGreen\n\uf0a7\tJam', ['Shopping', 'Tea', 'Green', 'Jam']],
  ['1.\tTea\n1.1\tGreen\n(b)\tCake\niv.\tJam\n-\tMilk', ['Tea', 'Green', 'Cake', 'Jam', 'Milk']],
  ['1\tTea\n2\tJam', ['1', 'Tea', '2', 'Jam']],
  ['1.5\tTea\n2.5\tJam', ['1.5', 'Tea', '2.5', 'Jam']],
  ['#\tName\n1.\tTea\t3', ['#', 'Name', '1.', 'Tea', '3']],
  ['"never closed\nnext', ['"never closed', 'next']],
])('the lines of %j', (text, expected) => expect(texts(text)).toEqual(expected))

test('lines fold into a square, and cells keep their places less the empty rows and columns', () => {
  const places = (text) => cellsOf(text).map(({ column, row }) => `${column},${row}`)
  expect(places('a\nb\nc\nd\ne')).toEqual(['0,0', '1,0', '2,0', '0,1', '1,1'])
  expect(places('a\t\tb\n\t\t\n\t\tc')).toEqual(['0,0', '1,0', '1,1'])
})

test('cells come back as a spreadsheet wrote them', () => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', '"', '\t', '\n', ',', ' ', '😀') })
    .map((text) => `<${text}>`)
  const property = fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
    expect(texts(Papa.unparse(rows, { delimiter: '\t' }))).toEqual(rows.flat())
  })
  fc.assert(property, { seed: 1 })
})
