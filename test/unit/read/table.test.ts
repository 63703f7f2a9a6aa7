import { describe, expect, test } from 'vitest'
import { contentOf, fixture, read, refusal } from './reading.ts'

const csv = (text) => read(text, 'a.csv')
const placesOf = ({ notes }) => notes.map(({ x, y }) => [x, y])

describe('with a header', () => {
  test('each row is a note', async () => {
    expect((await csv(fixture('notes.csv'))).notes).toMatchObject([
      { text: 'Café, then “naïve” ideas – 5 €', color: '#ffcc00', x: 10.5, y: -20.25, width: 180 },
      { text: 'Two\nlines with a "quote"', color: 'pink', x: 1250.75, y: 40 },
      { text: '=1+1', x: 300, y: 2400.5 },
    ])
  })

  const clean = 'text,color,x,y\n"a, b; c",red,1234.5,-2\nd,blue,0.25,3000\n'
  test.each([
    ['semicolons and decimal commas', 'text;color;x;y\n"a, b; c";red;1234,5;-2\nd;blue;0,25;3000'],
    ['semicolons and decimal points', 'text;color;x;y\n"a, b; c";red;1234.5;-2\nd;blue;0.25;3000'],
    ['grouped digits', 'text;color;x;y\n"a, b; c";red;1.234,5;-2\nd;blue;0,25;3.000'],
    ['English grouped digits', 'text,color,x,y\n"a, b; c",red,"1,234.5",(2)\nd,blue,.25,"3,000"'],
    [
      'spaces in numbers, a unit and a true minus',
      'text\tcolor\tx\ty\na, b; c\tred\t1\u00a0234,5\t−2\nd\tblue\t０,２５\t3000 px',
    ],
    ['bars', 'text|color|x|y\na, b; c|red|1234.5|-2\nd|blue|0.25|3e3'],
    ["Excel's sep line", 'sep=;\ntext;color;x;y\n"a, b; c";red;1234,5;-2\nd;blue;0,25;3000'],
    ['other names, in capitals', clean.replace(/.*/, ' CONTENT ,BG Color,Position X,position_y')],
    ['another order', 'y,x,Colour,Note\n-2,1234.5,red,"a, b; c"\n3000,0.25,blue,d'],
    ['blank rows', `\n,,,\n${clean.replaceAll('\n', '\n\n,,,\n')}`],
    ['a title above the header', `Retro, week 3\n\n${clean}`],
    ['a title that is a column name', `Notes,,,\n${clean}`],
    [
      'padded cells and a trailing comma',
      'text, color, x, y,\n"a, b; c", red , 1234.5, -2,\n d , blue, 0.25, 3000,',
    ],
    [
      'spaces before quotes',
      '"text", "color", "x", "y"\n "a, b; c", "red", "1234.5", -2\nd,  "blue" , 0.25, 3000',
    ],
    ['a row of units', clean.replace('\n', '\n,,px,px\n')],
    ['a row of totals', `${clean}Total,,1234.75,2998`],
    ['a repeated header', clean.replace('\nd', '\ntext,color,x,y\nd')],
  ])('%s change nothing', async (_, text) => {
    const expected = contentOf((await csv(clean)).items)
    expect(contentOf((await csv(text)).items)).toEqual(expected)
    expect(contentOf((await read(text)).items)).toEqual(expected)
  })

  test('a number with two readings is refused by value', async () => {
    expect(await refusal('text;x;y\na;1.234;5', 'a.csv')).toMatch(/"1.234" could be a decimal or thousands/)
    expect(placesOf(await csv('text;x;y\na;1,234;5'))).toEqual([[1.234, 5]])
  })

  test('a broken quote is refused by line', async () => {
    expect(await refusal('text,x\na,1\n"cut sho', 'a.csv')).toMatch(/cut short.*line 3/)
    expect(await refusal('text,x\n"Hi" she said,1\n"b",2', 'a.csv')).toMatch(/stray quote in line 2/)
  })

  test('what is not used is counted, and never costs the text', async () => {
    const result = await csv(
      'Board\nID,Title,Content,Color,x,y,Size\n1,A,B,Light Blue,n/a,0,large\n2,,C,shiny,0,0,100\n3,D,,FFEE00,,,',
    )
    expect(result.notes).toMatchObject([
      { text: 'C', x: 0, y: 0, width: 100, height: 100 },
      { text: 'A\nB', color: 'LightBlue' },
      { text: 'D', color: '#FFEE00' },
    ])
    expect(result.notes[1].y).toBeGreaterThan(100)
    expect(result.skipped).toEqual({
      'row above the header': 1,
      'cell of column "ID"': 3,
      'unreadable x value': 1,
      'unreadable size value': 1,
      'position with one coordinate': 1,
      'unknown colour': 1,
    })
  })

  test('a note that says "Total" is a note, and only Mural’s text is taken for HTML', async () => {
    expect((await csv('text,x,y\nA &amp; B,10,10\nTotal,300,50')).texts).toEqual(['A &amp; B', 'Total'])
    expect((await csv('Text,Sticky type\n&lt;b&gt; &#233;&#x20ac; &what;,Square')).texts).toEqual([
      '<b> é€ &what;',
    ])
  })

  test('with no text column, the first spare one holds the text', async () => {
    expect((await csv('id,idea,x,y\n7,Fly,1,2')).notes).toMatchObject([{ text: 'Fly', x: 1, y: 2 }])
  })

  test('in a single column, commas are text', async () => {
    expect((await csv('Text\nyes, and\nno, but')).texts).toEqual(['yes, and', 'no, but'])
  })

  test('comments may stand above a single column', async () => {
    expect((await csv('# Exported today\n# By the team\ntext\nFly')).texts).toEqual(['Fly'])
  })

  test('rows added to our own CSV with other line ends are rows', async () => {
    const row = (text) => `"${text}","red",0,0,200,200`
    const text = `text,color,x,y,width,height\r\n${row('a')}\r\n${row('b')}\n${row('c')}\n\x1a`
    expect(await csv(text)).toMatchObject({ texts: ['a', 'b', 'c'], skipped: {} })
  })

  test('our own CSV gives its text back exactly', async () => {
    const texts = [' padded ', 'a\r\nb\r', '', '\0\ufeff', "'=1+1", "'plain"]
    const rows = texts.map((text) => `"${text}","red",0,0,200,200\r\n`).join('')
    expect((await read(Buffer.from(`\ufefftext,color,x,y,width,height\r\n${rows}`))).texts).toEqual(
      texts.with(4, '=1+1'),
    )
  })

  test('rows are whole across the pieces that a long file is read in', async () => {
    const texts = Array.from({ length: 60 }, (_, row) => `${row}${'"a,\n'.repeat(900 + row)}z`)
    for (const space of ['', ' ']) {
      const rows = texts.map((text) => `,${space}"${text.replaceAll('"', '""')}"`)
      expect((await csv(`x,text\n${rows.join('\n')}`)).texts).toEqual(texts)
    }
  })
})

describe('without a header', () => {
  test('each filled cell is a note, in the shape of its table', async () => {
    const result = await read(fixture('cells.tsv'))
    expect(result.texts).toEqual([
      'Plan',
      'Build',
      'Ship',
      'Café crème',
      'A, B; C',
      '5" disk',
      'Résumé',
      'Done',
    ])
    expect(placesOf(result).slice(-2)).toEqual([
      [0, 448],
      [448, 448],
    ])
  })

  test.each([
    ['a.csv', ','],
    ['a.csv', ';'],
    ['a.csv', '\t'],
    ['a.tsv', ';'],
    [undefined, '\t'],
  ])('%s split by %j', async (name, sign) => {
    const text = 'a|"b, c; d"\ne|note\n'.replaceAll('|', sign)
    expect((await read(text, name)).texts).toEqual(['a', 'b, c; d', 'e', 'note'])
  })

  test('a single row with a column name in it is not an empty table', async () => {
    expect((await read('Title\tBudget')).texts).toEqual(['Title', 'Budget'])
  })

  test('a quote after a space opens a cell only if the cell ends with its partner', async () => {
    expect((await csv('a, "b, c", "Hi" she said\nd, e, f')).texts).toEqual([
      'a',
      'b, c',
      '"Hi" she said',
      ...'def',
    ])
  })

  test('pasted cells may be quoted or not', async () => {
    expect((await read('"a\nb"\r\nc\r\n')).texts).toEqual(['a\nb', 'c'])
    expect((await read('"Hi" she said\tb\n"open\td')).texts).toEqual(['"Hi" she said', 'b', '"open', 'd'])
  })

  test('each line of plain text is a note, in a grid', async () => {
    const result = await read(`Title\n\n"Quoted"\n\tindented\n${fixture('lines.txt')}`, 'a.txt')
    expect(result.texts).toEqual([
      'Title',
      '"Quoted"',
      'indented',
      'Buy crème fraîche, eggs',
      '[ ] Call Zoë',
      'Ship "it"; soon',
    ])
    expect(placesOf(result)).toEqual([0, 224].flatMap((y) => [0, 224, 448].map((x) => [x, y])))
  })
})
