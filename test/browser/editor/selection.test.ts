import { describe, expect, test } from 'vitest'
import { near, useEditor } from './driver.ts'

const user = useEditor()
const THREE = [
  { x: 60, y: 60, text: 'a' },
  { x: 200, y: 60, text: 'b' },
  { x: 60, y: 200, text: 'c' },
]
const INKED = [
  { x: 100, y: 100 },
  {
    on: 0,
    size: 4,
    points: [
      [20, 40],
      [60, 40],
    ],
  },
]
const texts = async () => (await user.items()).map(({ text }) => text).join('')

describe('selecting', () => {
  test('by click and shift-click, through the curled corner, and not at all on empty board', async () => {
    const [a, b, c, top] = await user.mount([...THREE, { x: 90, y: 170, fold: 0.3 }])
    await user.click([100, 100])
    await user.click([240, 100], 'Shift')
    expect(await user.selection()).toEqual([a, b])
    await user.click([100, 100], 'Shift')
    expect(await user.selection()).toEqual([b])
    await user.click([95, 246])
    expect(await user.selection()).toEqual([c])
    await user.click([120, 185])
    expect(await user.selection()).toEqual([top])
    await user.click([400, 300])
    expect(await user.selection()).toEqual([])
  })

  test('by marquee with mouse or finger, added to with Shift, and cancelled with Escape', async () => {
    const [a, b, c] = await user.mount(THREE)
    await user.swipe([
      [300, 20],
      [200, 40],
      [130, 70],
    ])
    expect(await user.selection()).toEqual([a, b])
    await user.drag(
      [
        [20, 320],
        [100, 250],
      ],
      'Shift',
    )
    expect(await user.selection()).toEqual([a, b, c])
    await user.hold([
      [400, 20],
      [250, 100],
    ])
    expect(await user.state()).toMatchObject({ selection: [b], gesturing: true })
    await user.press('Escape')
    await user.mouse.up()
    expect(await user.state()).toMatchObject({ selection: [a, b, c], gesturing: false })
  })

  test('by lasso, with Alt or the tool, which leaves out what a marquee would take', async () => {
    const [, b, c] = await user.mount(THREE)
    const loop = [
      [320, 30],
      [190, 40],
      [170, 170],
      [30, 190],
      [30, 320],
      [320, 320],
    ]
    await user.drag(loop, 'Alt')
    expect(await user.selection()).toEqual([b, c])
    await user.press('Escape', 'l')
    await user.penStroke(loop)
    expect(await user.selection()).toEqual([b, c])
  })

  test('ink on a note stands for the note, until it is clicked again or lassoed', async () => {
    const [note, ink] = await user.mount(INKED)
    await user.drag([
      [140, 140],
      [150, 140],
    ])
    expect(await user.selection()).toEqual([note])
    await user.click([150, 140])
    expect(await user.selection()).toEqual([ink])
    await user.drag([
      [150, 140],
      [350, 240],
    ])
    const [, moved] = await user.items()
    expect(moved).not.toHaveProperty('noteId')
    expect(moved.points).toEqual([
      [330, 240],
      [370, 240],
    ])
    await user.press('Control+z', 'Escape', 'l')
    await user.drag([
      [120, 125],
      [180, 125],
      [180, 155],
      [120, 155],
    ])
    expect(await user.selection()).toEqual([ink])
  })
})

describe('moving, resizing and rotating', () => {
  test('a drag lifts the selection, and changes the board once, on release', async () => {
    await user.mount([
      ...THREE,
      {
        points: [
          [300, 250],
          [350, 280],
        ],
      },
    ])
    await user.press('Control+a')
    await user.evaluate(() => {
      window.changes = 0
      board.subscribe(() => changes++)
    })
    await user.hold([
      [100, 100],
      [110, 110],
      [180, 130],
    ])
    const pixel = (x, y) =>
      user.evaluate(
        (x, y) => {
          const context = new OffscreenCanvas(480, 360).getContext('2d', { willReadFrequently: true })
          editor.renderer.render()
          context.drawImage(editor.renderer.canvas, 0, 0, 480, 360)
          return context.getImageData(x, y, 1, 1).data[2]
        },
        x,
        y,
      )
    expect([await pixel(100, 75), await pixel(190, 102), await user.evaluate(() => changes)]).toEqual([
      255, 0, 0,
    ])
    await user.mouse.up()
    expect(await user.items()).toMatchObject([
      { x: 140, y: 90 },
      { x: 280, y: 90 },
      { x: 140, y: 230 },
      {
        points: [
          [380, 280],
          [430, 310],
        ],
      },
    ])
    expect(await user.evaluate(() => changes)).toBe(1)
  })

  test('a finger drags too, Shift keeps to an axis, and Alt drags a copy', async () => {
    await user.mount([THREE[0]])
    await user.swipe([
      [100, 100],
      [130, 120],
      [150, 120],
    ])
    await user.hold([
      [150, 120],
      [160, 220],
    ])
    await user.holding(['Shift'], () => user.mouse.up())
    await user.drag(
      [
        [150, 220],
        [300, 220],
      ],
      'Alt',
    )
    expect(await user.items()).toMatchObject([
      { x: 110, y: 180 },
      { x: 260, y: 180, text: 'a' },
    ])
    await user.press('Control+z')
    expect(await user.items()).toMatchObject([{ x: 110, y: 180 }])
  })

  test('a note dropped on another stays on top, and one slid under its cover stays below', async () => {
    await user.mount(THREE)
    await user.drag([
      [100, 100],
      [260, 100],
    ])
    expect(await texts()).toBe('bca')
    await user.drag([
      [210, 80],
      [200, 80],
    ])
    expect(await texts()).toBe('bca')
  })

  test('so does most of a board that is dropped on the rest', async () => {
    const [a, b] = await user.mount(THREE)
    await user.evaluate((ids) => editor.select(ids), [a, b])
    await user.drag([
      [100, 100],
      [100, 240],
    ])
    expect(await texts()).toBe('cab')
  })

  test('a corner scales a note with its ink, a side stretches it, and neither flips it', async () => {
    await user.mount(INKED)
    await user.click([140, 115])
    await user.drag([
      [180, 180],
      [200, 200],
      [260, 260],
    ])
    expect(await user.items()).toMatchObject(
      near([
        { x: 100, y: 100, width: 160, height: 160 },
        {
          size: 8,
          points: [
            [40, 80],
            [120, 80],
          ],
        },
      ]),
    )
    await user.drag([
      [100, 150],
      [60, 170],
    ])
    expect((await user.items())[0]).toMatchObject(near({ x: 60, y: 100, width: 200, height: 160 }))
    await user.drag([
      [200, 260],
      [200, 20],
    ])
    expect((await user.items())[0]).toMatchObject(near({ y: 100, height: 16 }))
  })

  test('a turned note is resized along its own sides, by finger too', async () => {
    await user.mount([{ x: 100, y: 100, rotation: Math.PI / 2 }])
    await user.click([140, 140])
    await user.swipe([
      [140, 186],
      [140, 206],
      [140, 226],
    ])
    expect(await user.items()).toMatchObject(near([{ x: 80, y: 120, width: 120, height: 80 }]))
  })

  test('several items scale and rotate together, and Shift snaps the angle', async () => {
    await user.mount([
      { x: 100, y: 100, fold: 0 },
      { x: 220, y: 100, fold: 0 },
      {
        size: 4,
        points: [
          [200, 110],
          [200, 170],
        ],
      },
    ])
    await user.press('Control+a')
    await user.drag([
      [300, 180],
      [400, 220],
    ])
    expect(await user.items()).toMatchObject(
      near([
        { x: 100, y: 100, width: 120 },
        { x: 280, y: 100, height: 120 },
        {
          size: 6,
          points: [
            [250, 115],
            [250, 205],
          ],
        },
      ]),
    )
    await user.hold([
      [250, 74],
      [300, 100],
      [400, 165],
    ])
    await user.holding(['Shift'], () => user.mouse.up())
    const rotation = Math.PI / 2
    expect(await user.items()).toMatchObject(
      near([
        { x: 190, y: 10, rotation },
        { x: 190, y: 190, rotation },
        {
          points: [
            [295, 160],
            [205, 160],
          ],
        },
      ]),
    )
  })

  test.each([
    [
      'drag',
      [
        [140, 115],
        [200, 200],
      ],
      [],
    ],
    [
      'copying drag',
      [
        [140, 115],
        [200, 200],
      ],
      ['Alt'],
    ],
    [
      'resize',
      [
        [180, 180],
        [200, 200],
        [260, 260],
      ],
      [],
    ],
    [
      'rotation',
      [
        [140, 74],
        [200, 100],
        [260, 200],
      ],
      [],
    ],
  ])('Escape cancels a %s, and keeps what could be redone', async (_, path, keys) => {
    const [note] = await user.mount(INKED)
    const before = await user.items()
    await user.click([140, 115])
    await user.press('f', 'Control+z')
    await user.holding(keys, () => user.hold(path).then(() => user.press('Escape')))
    await user.mouse.move(300, 300)
    await user.mouse.up()
    expect(await user.items()).toEqual(before)
    expect(await user.state()).toMatchObject({ selection: [note], canUndo: false, canRedo: true })
  })

  test('a program may remove or change what is being dragged', async () => {
    await user.mount(THREE)
    await user.press('Control+a')
    await user.hold([
      [100, 100],
      [120, 100],
    ])
    await user.evaluate(() =>
      board.transact(() => [board.remove(ids[0]), board.update(ids[1], { text: 'new' })]),
    )
    await user.mouse.move(130, 100)
    await user.mouse.up()
    expect(await user.items()).toMatchObject([{ x: 230, text: 'new' }, { x: 90 }])
  })

  test('a program may change what is being resized, and undo leaves its change', async () => {
    await user.mount(INKED)
    await user.click([140, 115])
    await user.hold([
      [180, 180],
      [200, 200],
    ])
    await user.evaluate(() =>
      board.transact(() => [board.update(ids[0], { text: 'new' }), board.remove(ids[1])]),
    )
    await user.mouse.move(220, 220)
    await user.mouse.up()
    expect(await user.items()).toMatchObject([{ width: 120, text: 'new' }])
    await user.press('Control+z')
    expect(await user.items()).toMatchObject([{ width: 80, text: 'new' }])
  })

  test('thousands of items are resized once, on release, where their frame has gone', async () => {
    await user.mount(
      Array.from({ length: 2500 }, (_, at) => ({
        x: 100 + 2 * (at % 50),
        y: 100 + 2 * Math.floor(at / 50),
        width: 2,
        height: 2,
        fold: 0,
      })),
    )
    const last = () => user.evaluate(() => board.get(ids.at(-1)))
    await user.press('Control+a')
    await user.hold([
      [200, 200],
      [250, 250],
      [300, 300],
    ])
    await user.frame()
    const frame = await user.page.$eval('[data-layer=frame]', (path) => path.getBBox().width)
    expect([frame, (await last()).width]).toEqual([200, 2])
    await user.mouse.up()
    expect(await last()).toMatchObject(near({ x: 296, y: 296, width: 4 }))
  })

  test('a move past the limit of the board is refused, and changes nothing', async () => {
    await user.mount([{ x: 2e9 - 100, y: 60 }])
    await user.evaluate(() => editor.renderer.setCamera({ x: 2e9 - 160 }))
    await user.drag([
      [100, 100],
      [300, 100],
    ])
    expect(await user.items()).toMatchObject([{ x: 2e9 - 100 }])
    expect(await user.evaluate(() => refusals)).toEqual([expect.stringMatching(/^x must be/)])
  })
})

describe('commands', () => {
  test('duplicate and delete take the ink on a note along', async () => {
    const [original] = await user.mount(INKED)
    await user.click([140, 115])
    await user.press('Control+d')
    const [, , copy, ink] = await user.items()
    expect([copy, ink]).toMatchObject([
      { x: 120, y: 120 },
      { noteId: copy.id, points: INKED[1].points },
    ])
    await user.press('Delete')
    expect(await user.items()).toMatchObject([{ id: original }, { noteId: original }])
  })

  test('the brackets reorder', async () => {
    await user.mount(['a', 'b', 'c'].map((text, at) => ({ x: 60 + 20 * at, y: 60, text })))
    await user.click([70, 70])
    const orders = []
    for (const chord of ['Control+]', ']', 'Control+[', 'Control+Shift+BracketLeft']) {
      await user.press(chord)
      orders.push(await texts())
    }
    expect(orders).toEqual(['bac', 'bca', 'bac', 'abc'])
  })

  test('tidy makes a grid in reading order', async () => {
    await user.mount([
      { x: 300, y: 50, rotation: 1 },
      { x: 20, y: 60 },
      { x: 150, y: 250 },
      { x: 170, y: 230, width: 40, height: 120 },
    ])
    await user.press('Control+a', 'g')
    const notes = await user.items()
    expect(notes).toMatchObject(
      near([
        { x: 108.4, y: 50 },
        { x: 20, y: 50 },
        { x: 20, y: 158.4 },
        { x: 128.4, y: 138.4 },
      ]),
    )
    expect(Math.abs(notes[0].rotation)).toBeLessThan(0.05)
  })
})
