import { expect, test } from 'vitest'
import { boxOf, centreOf, distanceTo, endsOf, fixture, read } from './reading.ts'

test('cards become notes, in preset or given colours', async () => {
  const { papers, skipped } = await read(fixture('map.canvas'))
  expect(papers).toMatchObject([
    {
      x: 0,
      y: 0,
      width: 200,
      height: 100,
      rotation: 0,
      text: 'Café\n- one',
      align: 'left',
      color: '#ff8a8a',
    },
    { x: 400, y: 0, text: 'https://example.com/', color: '#336699' },
    { x: 0, y: 260, text: 'plan.md#Goals' },
  ])
  expect(skipped).toEqual({ 'attachment of an arrow': 4 })
})

test('groups and edges become strokes and labels', async () => {
  const { strokes, labels } = await read(fixture('map.canvas'))
  const [group, before, after, head, plain] = strokes
  expect(strokes).toHaveLength(5)
  expect(boxOf(group)).toEqual([-20, -20, 680, 380])
  expect([endsOf(before)[0], endsOf(after)[1]]).toEqual([
    [200, 50],
    [400, 50],
  ])
  expect(distanceTo(head, [400, 50])).toBeCloseTo(0)
  expect(endsOf(plain)).toEqual([
    [100, 100],
    [100, 260],
  ])
  expect(labels.map(({ text }) => text)).toEqual(['Thèmes', 'see'])
  expect(centreOf(labels[1])).toEqual([300, 50])
})

test('what has no place is counted', async () => {
  const box = { x: 0, y: 0, width: 50, height: 50 }
  const { papers, skipped } = await read({
    nodes: [
      { ...box, id: '__proto__', type: 'text', text: 'a' },
      { ...box, type: 'portal' },
      { ...box, type: 'group', background: 'a.png' },
      { type: 'text' },
    ],
    edges: [
      { fromNode: '__proto__', toNode: 'constructor' },
      { fromNode: '__proto__', toNode: '__proto__' },
    ],
  })
  expect(papers).toHaveLength(1)
  expect(skipped).toEqual({
    'node of type "portal"': 1,
    image: 1,
    'damaged item': 1,
    'edge to a missing node': 1,
    'attachment of an arrow': 2,
  })
})

test('a new canvas is an empty board', async () => {
  expect((await read('{}', 'Untitled.canvas')).items).toEqual([])
})
