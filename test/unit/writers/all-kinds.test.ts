import { Board } from 'inkfold'
import { readBoard, toBlob, toCsv, toExcalidraw, toJsonCanvas, toMarkdown } from 'inkfold/files'
import { allKinds } from 'inkfold/kinds'
import { expect, test } from 'vitest'
import { boardOfTexts } from './arbitraries.ts'
import { boardOfAllKinds } from './board-of-all-kinds.ts'

const board = await boardOfAllKinds()
const reopened = async (file) => (await readBoard(file, { kinds: allKinds })).board
const ofType = (board, wanted) => board.items().filter(({ type }) => type === wanted)

/** For each arrow, the words of the items at its ends. */
const jointsOf = (board) =>
  ofType(board, 'arrow').map(({ from, to }) =>
    [from, to].map(({ itemId }) => itemId && (board.get(itemId).text ?? '')),
  )

test.each([toExcalidraw, toJsonCanvas])('%o gives back arrows, frames and pictures', async (write) => {
  const back = await reopened(write(board))
  const joints = jointsOf(board)
  if (write === toExcalidraw) joints[3][1] = ''
  expect(jointsOf(back)).toEqual(joints)
  const [frame] = ofType(back, 'frame')
  const held = ofType(back, 'note').filter(({ frameId, text }) => frameId === frame.id && text.length > 1)
  expect([frame.text, ...held.map(({ text }) => text)]).toEqual(['Went well', 'Pairing', 'Fast builds'])
  expect(ofType(back, 'image')).toMatchObject([{ assetId: ofType(board, 'image')[0].assetId, x: 0, y: 340 }])
})

test('Excalidraw keeps styles, crops, groups, locks, links and custom data', async () => {
  const back = await reopened(toExcalidraw(board))
  const [plan, aim, ship] = ['Plan', 'Aim', 'Ship'].map((words) =>
    back.items().find(({ text }) => text === words),
  )
  expect(plan).toMatchObject({
    radius: 16,
    hatch: 'cross',
    dash: 'dashed',
    fill: '#a5d8ff',
    size: 3,
    meta: { ticket: 7 },
  })
  expect([aim.locked, aim.groupIds.at(-1), ship.link]).toEqual([
    true,
    plan.groupIds[0],
    'https://example.com/',
  ])
  expect(ofType(back, 'image')).toMatchObject([{ flipX: true, crop: ofType(board, 'image')[0].crop }])
  expect(ofType(back, 'arrow').map(({ route }) => route)).toEqual([
    'straight',
    'elbow',
    'curved',
    'straight',
    'straight',
  ])
})

test('every edge of a canvas joins two of its nodes', () => {
  const { nodes, edges } = JSON.parse(toJsonCanvas(board))
  const ids = nodes.map(({ id }) => id)
  expect(
    edges.flatMap(({ fromNode, toNode }) => [fromNode, toNode]).filter((id) => ids.includes(id)),
  ).toHaveLength(10)
  expect(edges[0]).toMatchObject({
    fromSide: 'right',
    toSide: 'left',
    fromEnd: 'none',
    toEnd: 'arrow',
    label: 'then',
  })
})

test('a table has frames and votes where the board does, and comes back as columns', async () => {
  expect(toCsv(board).slice(1).split('\r\n')).toEqual([
    'text,color,x,y,width,height,frame,votes',
    '"Pairing","#ffff00",0,0,200,200,"Went well",0',
    '"Fast builds","#ffff00",230,0,200,200,"Went well",2',
    '',
  ])
  expect(ofType(await reopened(toCsv(board)), 'frame')).toMatchObject([
    { text: 'Went well', layout: 'column' },
  ])
})

test('Markdown has frames as headings, and lists by votes and then in reading order', async () => {
  const markdown =
    '- Plan\n- Ship <https://example.com/>\n- Aim\n\n# Went well\n\n- Fast builds (2 votes)\n- Pairing\n'
  expect([toMarkdown(board), await (await toBlob(board, 'md')).text()]).toEqual([markdown, markdown])
})

test('frames in frames are deeper headings, and those that hold each other are still written', () => {
  const board = new Board({ kinds: allKinds })
  const outer = board.add({ type: 'frame', text: 'Outer' })
  const inner = board.add({ type: 'frame', frameId: outer })
  board.addNote({ x: 0, y: 0, frameId: inner, text: 'Two\nlines' })
  expect(toMarkdown(board)).toBe('# Outer\n\n## Untitled frame\n\n- Two  \n  lines\n')
  board.update(outer, { frameId: inner })
  expect(toMarkdown(board).match(/Outer|Untitled|Two/g)).toHaveLength(3)
})

test('a plain note’s signs are escaped, so that they stay text', () => {
  expect(toMarkdown(boardOfTexts(['# a *b* <i> [c](d) &amp;', '1. e\n- f']))).toBe(
    '- \\# a \\*b\\* \\<i> \\[c\\](d) \\&amp;\n- 1\\. e  \n  \\- f\n',
  )
})
