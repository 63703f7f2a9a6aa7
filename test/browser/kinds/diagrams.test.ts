import { describe, expect, test } from 'vitest'
import { near } from '../editor/driver.ts'
import { note, useKinds } from './use-kinds.ts'

const user = useKinds()
const joined = [
  note('a', 40, 100),
  note('b', 320, 100),
  { id: 'arrow', type: 'arrow', from: { itemId: 'a' }, to: { itemId: 'b' } },
]

describe('shapes', () => {
  test('a key picks the form, a drag draws it, Enter types in it, and undo takes back each', async () => {
    await user.mount()
    await user.press('o')
    await user.drag([
      [300, 200],
      [200, 150],
      [100, 80],
    ])
    await user.press('Enter')
    await user.keyboard.type('Start')
    await user.press('Escape')
    expect(await user.items()).toMatchObject([
      { form: 'ellipse', x: 100, y: 80, width: 200, height: 120, text: 'Start' },
    ])
    await user.press('Control+z', 'Control+z')
    expect(await user.items()).toEqual([])
  })

  test('Shift keeps it square, Escape takes it back, and a finger draws one too', async () => {
    await user.mount()
    await user.press('r')
    await user.hold([
      [10, 10],
      [90, 40],
    ])
    await user.press('Escape')
    await user.mouse.up()
    await user.press('r')
    await user.drag(
      [
        [10, 10],
        [90, 40],
      ],
      'Shift',
    )
    await user.press('d')
    await user.swipe([
      [200, 200],
      [230, 230],
      [300, 260],
    ])
    expect(await user.items()).toMatchObject([
      { width: 80, height: 80 },
      { form: 'diamond', width: 100, height: 60 },
    ])
  })

  test('what lies under an unfilled one stays in reach', async () => {
    await user.mount([
      note('a', 60, 60),
      { id: 'box', type: 'shape', x: 20, y: 20, width: 400, height: 300, text: 'Hi', fontSize: 20 },
    ])
    for (const [point, ids] of [
      [[100, 100], ['a']],
      [[300, 280], []],
      [[220, 170], ['box']],
      [[450, 340], []],
      [[21, 250], ['box']],
    ]) {
      await user.click(point)
      expect(await user.selection(), String(point)).toEqual(ids)
    }
  })
})

describe('arrows', () => {
  test('one that is drawn between two items is attached to both, unless Ctrl is held', async () => {
    await user.mount([note('a', 40, 100), { id: 'b', type: 'shape', x: 300, y: 90, width: 100, height: 100 }])
    await user.press('a')
    await user.drag([
      [80, 140],
      [200, 140],
      [350, 140],
    ])
    await user.press('a')
    await user.drag(
      [
        [80, 140],
        [200, 140],
        [350, 140],
      ],
      'Control',
    )
    expect((await user.all('arrow')).map(({ from, to }) => [from.itemId, to.itemId])).toEqual([
      ['a', 'b'],
      [undefined, undefined],
    ])
  })

  test('it follows a resize while the button is still down', async () => {
    await user.mount(joined)
    await user.click([80, 110])
    await user.hold([
      [120, 120],
      [150, 120],
      [180, 120],
    ])
    expect((await user.bounds('arrow')).minX).toBeCloseTo(180, 1)
    await user.mouse.up()
  })

  test('deleting an item leaves the end where it was, and undo attaches it again', async () => {
    await user.mount(joined)
    const before = await user.bounds('arrow')
    await user.click([360, 110])
    await user.press('Delete')
    expect(await user.bounds('arrow')).toMatchObject(near(before))
    expect((await user.get('arrow')).to.itemId).toBeUndefined()
    await user.press('Control+z')
    expect((await user.get('arrow')).to.itemId).toBe('b')
  })

  test('a duplicate is attached to the duplicates', async () => {
    await user.mount(joined)
    await user.press('Control+a', 'Control+d')
    const [a, b, arrow] = (await user.items()).slice(3)
    expect([arrow.from.itemId, arrow.to.itemId]).toEqual([a.id, b.id])
  })

  test('its handles move an end to another item, add a bend and take it away', async () => {
    await user.mount([...joined, note('c', 320, 250)])
    await user.click([260, 140])
    await user.drag([
      [187, 140],
      [187, 100],
      [200, 40],
    ])
    expect((await user.get('arrow')).via).toEqual([{ x: 200, y: 40 }])
    await user.doubleClick([200, 40])
    await user.drag([
      [319, 140],
      [330, 220],
      [360, 290],
    ])
    expect(await user.get('arrow')).toMatchObject({ via: [], to: { itemId: 'c' }, text: '' })
  })

  test('a drag from an item’s side to nothing makes the next note, ready for typing', async () => {
    await user.mount([note('a', 40, 100, { color: 'pink', text: 'One', meta: { ticket: 1 } })])
    await user.click([80, 110])
    await user.drag([
      [142, 140],
      [200, 150],
      [300, 200],
    ])
    await user.keyboard.type('Two')
    await user.press('Escape')
    const [[, next], [arrow]] = [await user.all('note'), await user.all('arrow')]
    expect(next).toMatchObject({ x: 260, y: 160, color: 'pink', text: 'Two' })
    expect([next.meta, arrow.from.itemId, arrow.to.itemId]).toEqual([undefined, 'a', next.id])
  })

  test('the keyboard alone makes a diagram, and a screen reader hears what is joined', async () => {
    await user.mount([note('a', 0, 0, { text: 'Idea' })])
    await user.press('Shift+R')
    await user.keyboard.type('Plan')
    await user.press('Escape', 'Control+a', 'Shift+A')
    const heard = await user.evaluate(() => document.querySelector('[role=status]').textContent)
    expect(heard).toBe('Arrow. Attached to Note: Idea, then to Shape: Plan')
  })
})

describe('frames', () => {
  const frame = (more) => ({
    id: 'f',
    type: 'frame',
    x: 200,
    y: 40,
    width: 200,
    height: 200,
    text: 'Ideas',
    ...more,
  })
  const topsOf = async (...ids) => Promise.all(ids.map(async (id) => (await user.get(id)).y))

  test('what is dropped inside moves with it, until it is dragged out', async () => {
    await user.mount([frame(), note('a', 20, 100)])
    await user.drag([
      [60, 140],
      [150, 140],
      [300, 140],
    ])
    await user.drag([
      [220, 26],
      [210, 50],
      [200, 76],
    ])
    expect(await user.get('a')).toMatchObject({ frameId: 'f', x: 240, y: 150 })
    await user.drag([
      [280, 190],
      [150, 190],
      [60, 190],
    ])
    expect((await user.get('a')).frameId).toBeUndefined()
    await user.press('Control+z')
    expect((await user.get('a')).frameId).toBe('f')
  })

  test('one that is drawn takes in what it surrounds, and F still flips a selected note', async () => {
    await user.mount([note('a', 100, 100), note('b', 380, 100)])
    await user.press('f')
    await user.drag([
      [50, 50],
      [470, 300],
      [300, 300],
    ])
    const [{ id }] = await user.all('frame')
    await user.click([140, 140])
    await user.press('f')
    expect(await user.all('note')).toMatchObject([{ frameId: id, foldSide: 'right' }, { id: 'b' }])
    expect((await user.get('b')).frameId).toBeUndefined()
  })

  test('its title keeps a readable size from afar', async () => {
    await user.mount([frame({ width: 2000 })])
    const heightsAt = (zoom) =>
      user.evaluate((zoom) => {
        editor.renderer.setCamera({ x: 0, y: -300, zoom })
        const titles = [...document.querySelectorAll('[data-inkfold-part=frame-title]')]
        return titles.map((title) => [title.textContent, Math.round(title.getBoundingClientRect().height)])
      }, zoom)
    expect([await heightsAt(1), await heightsAt(0.3), await heightsAt(0.03)]).toEqual([
      [],
      [['Ideas', 19]],
      [['Ideas', 19]],
    ])
  })

  test('a column opens a gap where a note will land, takes it in order, and grows', async () => {
    const members = [note('a', 260, 60, { frameId: 'f' }), note('b', 260, 160, { frameId: 'f' })]
    await user.mount([frame({ layout: 'column', height: 300 }), ...members, note('c', 20, 100)])
    await user.evaluate(() => {
      const { lift } = editor.renderer
      window.shifts = {}
      editor.renderer.lift = (ids) => {
        const handle = lift(ids)
        return { ...handle, moveTo: (...by) => handle.moveTo(...(shifts[ids] = by)) }
      }
    })
    await user.hold([
      [60, 140],
      [150, 140],
      [280, 150],
    ])
    expect(await user.evaluate(() => shifts)).toEqual({ b: [0, 100], c: [220, 10] })
    await user.mouse.up()
    expect(await topsOf('a', 'c', 'b')).toEqual([60, 160, 260])
    expect(await user.get('f')).toMatchObject({ y: 40, height: 400 })
    await user.press('Control+z')
    expect([await topsOf('a', 'b'), (await user.get('f')).height]).toEqual([[60, 160], 300])
  })

  test('a grid arranges what comes from elsewhere, and sorts by colour and by votes', async () => {
    await user.mount([frame({ layout: 'grid', width: 220 })])
    await user.evaluate(() => {
      const fields = { type: 'note', order: 'a5', x: 230, y: 50, width: 80, height: 80, frameId: 'f' }
      board.apply({
        added: Object.entries({ a: 'blue', b: 'red', c: 'blue' }).map(([id, color]) => ({
          ...fields,
          id,
          color,
        })),
      })
      board.add({ type: 'sticker', noteId: 'c' })
      editor.select(['f'])
    })
    const order = async () =>
      (await user.all('note')).sort((p, q) => p.y - q.y || p.x - q.x).map(({ id, x, y }) => `${id} ${x} ${y}`)
    expect(await order()).toEqual(['a 220 60', 'b 320 60', 'c 220 160'])
    await user.evaluate(() => editor.run('sortByColor'))
    expect(await order()).toEqual(['b 220 60', 'a 320 60', 'c 220 160'])
    await user.evaluate(() => editor.run('sortByVotes'))
    expect(await order()).toEqual(['c 220 60', 'b 320 60', 'a 220 160'])
  })
})

test.each([1, 2])(
  'random edits, undos and redos leave nothing pointing at the wrong thing (seed %i)',
  async (seed) => {
    await user.mount()
    await user.evaluate(`import('/test/support/random.ts').then((exports) => Object.assign(window, exports))`)
    const { faults, counts } = await user.evaluate((seed) => {
      const random = seededRandom(seed)
      const pick = (list) => list[Math.floor(random() * list.length)]
      const point = () => ({ x: Math.round(random() * 900), y: Math.round(random() * 900) })
      const any = () => pick(board.items())?.id
      const run =
        (...commands) =>
        () => {
          editor.select([any(), any(), any()].filter(Boolean))
          editor.run(pick(commands))
        }
      const edits = [
        () => editor.edit(() => board.add({ type: pick(['note', 'note', 'shape', 'frame']), ...point() })),
        () =>
          editor.edit(() =>
            board.add({
              type: 'arrow',
              from: { ...point(), itemId: any() },
              to: { ...point(), itemId: any() },
            }),
          ),
        () =>
          editor.edit(() =>
            board.transform(
              any() ?? [],
              pick([
                [1, 0, 0, 1, 300, 0],
                [1, 0, 0, 1, -300, 40],
                [0.8, 0, 0, 0.8, 0, 0],
              ]),
            ),
          ),
        run('delete', 'duplicate'),
        run('group', 'group', 'ungroup'),
        run('connect', 'addFrame'),
      ]
      const faults = []
      const counts = { ends: 0, members: 0, grouped: 0, undone: 0 }
      const state = () => JSON.stringify(board.items().map((item) => Object.entries(item).sort()))
      // What undo and redo must give back, exactly.
      const [past, future] = [[], []]
      for (let step = 0; step < 400; step++) {
        const before = state()
        const [direction, from, to] = random() < 0.6 ? ['undo', past, future] : ['redo', future, past]
        if (random() < 0.4 && from.length > 0) {
          editor[direction]()
          if (state() !== from.pop()) faults.push(`${step}: ${direction} gave another board`)
          to.push(before)
          counts.undone++
        } else {
          pick(board.size > 60 ? [run('delete')] : edits)()
          editor.select([])
          if (state() !== before) {
            past.push(before)
            future.length = 0
          }
        }
        const parents = new Map()
        for (const { id, from, to, frameId, groupIds = [] } of board.items()) {
          for (const itemId of [from?.itemId, to?.itemId].filter(Boolean)) {
            if (++counts.ends && !board.get(itemId)) faults.push(`${step}: an end of ${id} names nothing`)
          }
          let depth = 0
          for (
            let holder = frameId;
            holder !== undefined && depth < 100;
            holder = board.get(holder)?.frameId, depth++
          ) {
            if (++counts.members && (holder === id || board.get(holder)?.type !== 'frame'))
              faults.push(`${step}: ${id} is in no frame`)
          }
          groupIds.forEach((group, at) => {
            if (++counts.grouped && parents.has(group) && parents.get(group) !== groupIds[at + 1])
              faults.push(`${step}: ${group} lies in two groups`)
            parents.set(group, groupIds[at + 1])
          })
        }
      }
      return { faults: faults.slice(0, 5), counts }
    }, seed)
    expect(faults).toEqual([])
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(100)
  },
)
