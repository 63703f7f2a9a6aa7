import { expect, test } from 'vitest'
import { fixture, pointsOf, read } from './reading.ts'

const ink = (inside) => read(`<ink xmlns="http://www.w3.org/2003/InkML">${inside}</ink>`)
const traces = async (inside) => (await ink(inside)).strokes.map(pointsOf)
const format = (...channels) =>
  `<traceFormat>${channels.map((channel) => `<channel name=${channel}/>`).join('')}</traceFormat>`

test('traces take their units, pressure and brush from their context', async () => {
  const { strokes, skipped } = await read(fixture('pen.inkml'))
  expect(pointsOf(strokes[0])).toEqual([
    [10, 20, 0.25],
    [20, 25, 0.5],
    [30, 35, 0.75],
    [50, 25, 0.5],
  ])
  expect(strokes).toMatchObject([
    { color: '#FF0000', size: 4, opacity: 1, simulatePressure: false, thinning: 0.5 },
    { color: '#FF0000', size: 4, opacity: 0.8 },
    {
      color: '#000000',
      thinning: 0,
      points: [
        [0, 100],
        [30, 120],
        [60, 100],
      ],
    },
  ])
  expect(skipped).toEqual({ annotation: 1 })
})

test.each([
  [
    'values that run together',
    '1-2,.5.25,-3-4,',
    [
      [1, -2],
      [0.5, 0.25],
      [-3, -4],
    ],
  ],
  [
    'a prefix that lasts until the next',
    `10 20,'1 2,1 3,!0'1`,
    [
      [10, 20],
      [11, 2],
      [12, 3],
      [0, 4],
    ],
  ],
  [
    'second differences',
    `0 0,'5'1,"1"0,1 0,0-1`,
    [
      [0, 0],
      [5, 1],
      [11, 2],
      [18, 3],
      [25, 3],
    ],
  ],
  [
    'wildcards',
    `1 1,* 2,'2'0,**,"1"1,**`,
    [
      [1, 1],
      [1, 2],
      [3, 2],
      [5, 2],
      [8, 3],
      [12, 5],
    ],
  ],
  [
    'hexadecimal and exponents',
    '#1F -#A,1e2 8.7e-17',
    [
      [31, -10],
      [100, 0],
    ],
  ],
  [
    'an unknown position',
    '1 1,? ?,2 2',
    [
      [1, 1],
      [2, 2],
    ],
  ],
])('a trace with %s', async (_, data, points) => {
  expect(await traces(`<trace>${data}</trace>`)).toEqual([points])
})

test('channels may come in any order, count backwards, or be intermittent', async () => {
  const channels = format('"T"', '"Y" orientation="-ve"', '"X" units="in"').replace(
    '</traceFormat>',
    '<intermittentChannels><channel name="B" type="boolean"/><channel name="F" min="100" max="300"/></intermittentChannels></traceFormat>',
  )
  expect(await traces(`${channels}<trace>0 5 1 T 150, 1 6 2, 2 7 3 F 300</trace>`)).toEqual([
    [
      [96, -5, 0.25],
      [192, -6, 0.25],
      [288, -7, 1],
    ],
  ])
})

test('a force with no stated range counts against the hardest in the file', async () => {
  expect(await traces(`${format('"X"', '"Y"', '"F"')}<trace>0 0 100</trace><trace>0 0 400</trace>`)).toEqual([
    [[0, 0, 0.25]],
    [[0, 0, 1]],
  ])
})

test('Office writes hundredths of a millimetre, whatever resolution it states', async () => {
  const resolution = (channel, value) =>
    `<channelProperty channel="${channel}" name="resolution" value="${value}" units="1/cm"/>`
  const source = `<inkSource xml:id="inkSrc0">${format('"X" units="cm"', '"Y" units="cm"')}<channelProperties>${resolution('X', 55)}${resolution('Y', 42)}</channelProperties></inkSource>`
  expect(await traces(`<context>${source}</context><trace>2540 2540</trace>`)).toEqual([[[96, 96]]])
})

test('a context in the stream changes what follows it, and keeps what it does not set', async () => {
  const brush = (color) => `<context><brush><brushProperty name="color" value="${color}"/></brush></context>`
  const shift =
    '<context><canvasTransform><mapping type="affine"><affine>2 0 10, 0 1 0,</affine></mapping></canvasTransform></context>'
  const { strokes } = await ink(
    [brush('red'), shift, brush('blue'), '<context contextRef="#DefaultContext"/>', ''].join(
      '<trace>1 1</trace>',
    ),
  )
  expect(strokes.map(({ color, points }) => [color, ...points[0]])).toEqual([
    ['red', 1, 1],
    ['red', 12, 1],
    ['blue', 12, 1],
    ['#000000', 1, 1],
  ])
})

test('a view draws a defined trace, and does not repeat a drawn one', async () => {
  const views = '<traceGroup><traceView traceDataRef="#a"/><traceView traceDataRef="b"/></traceGroup>'
  expect(
    await traces(
      `<definitions><trace xml:id="a">1 1</trace><trace>9 9</trace></definitions><trace id="b">2 2</trace>${views}`,
    ),
  ).toEqual([[[2, 2]], [[1, 1]]])
})

test('a continued trace joins the one before it', async () => {
  expect(
    await traces('<trace xml:id="a">1 1</trace><trace continuation="end" priorRef="#a">2 2</trace>'),
  ).toEqual([
    [[1, 1]],
    [
      [1, 1],
      [2, 2],
    ],
  ])
})

test('hovering, bad traces and cycles cost only themselves', async () => {
  const cycles =
    '<definitions><context xml:id="c" contextRef="#c"/><brush xml:id="b" brushRef="#b"/><traceView xml:id="v" traceDataRef="#v"/></definitions>'
  const { strokes, skipped } = await ink(
    `${cycles}<traceView traceDataRef="#v"/><trace contextRef="#c" brushRef="#b">1 1</trace><trace type="penUp">1 1</trace><trace>1 x</trace><trace>1</trace>`,
  )
  expect([strokes.length, skipped]).toEqual([1, { 'pen-up trace': 1, 'damaged item': 2 }])
})

test('the one format that a file defines is used for traces that plainly have it', async () => {
  const definitions = `<definitions>${format('"T"', '"X"', '"Y"')}</definitions>`
  const drawn = await traces(`${definitions}<trace>9 1 2</trace><trace>3 4</trace>`)
  expect(drawn).toEqual([[[1, 2]], [[3, 4]]])
})

test('ink that is not shown, not as its file meant, or without commas is counted', async () => {
  const { skipped } = await ink(`<definitions><trace>1 1</trace></definitions>
    <trace contextRef="#gone" brushRef="#DefaultBrush">2 2</trace><trace>1 2 3 4 5 6</trace>`)
  expect(skipped).toEqual({
    'trace that nothing shows': 1,
    'reference to a missing context': 1,
    'damaged item': 1,
  })
})

test('a canvas transform gives the units of its canvas', async () => {
  const canvas = `<canvas>${format('"X" units="in"', '"Y" units="in"')}</canvas>`
  const halve = '<mapping type="affine"><affine>0.5 0 0, 0 0.5 1</affine></mapping>'
  const context = `<context>${canvas}<canvasTransform>${halve}</canvasTransform></context>`
  expect(await traces(`${format('"X" units="mm"', '"Y" units="mm"')}${context}<trace>2 4</trace>`)).toEqual([
    [[96, 288]],
  ])
})

test('an intermittent channel has its default until a point gives it a value', async () => {
  const force = '<intermittentChannels><channel name="F" max="100" default="25"/></intermittentChannels>'
  const channels = format('"X"', '"Y"').replace('</traceFormat>', `${force}</traceFormat>`)
  const [points] = await traces(`${channels}<trace>0 0, 1 0 *, 2 0 75, 3 0</trace>`)
  expect(points.map(([, , pressure]) => pressure)).toEqual([0.25, 0.25, 0.75, 0.75])
})
