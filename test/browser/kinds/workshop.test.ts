import { describe, expect, test } from 'vitest'
import { note, useKinds } from './use-kinds.ts'

const user = useKinds()

describe('votes', () => {
  const counts = () =>
    user.page.$$eval('[data-inkfold-part=vote-count]', (all) => all.map((one) => one.textContent).sort())
  const tally = async () =>
    (await user.all('sticker')).map(({ noteId, by, text }) => `${noteId} ${by} ${text}`)
  const big = { width: 160, height: 160 }

  test('a click votes, up to the limit, and takes back only a vote of one’s own', async () => {
    const theirs = { id: 's', type: 'sticker', noteId: 'a', x: 140, y: 140, by: 'other' }
    await user.mount([note('a', 20, 40, big), note('b', 220, 40, big), theirs])
    await user.evaluate(() => editor.setStyle('voting', { by: 'me', limit: 3, emoji: '⭐' }))
    await user.press('Shift+V')
    // On the other person's vote, on the bare board, and past the limit.
    for (const point of [
      [160, 180],
      [300, 120],
      [420, 120],
      [100, 120],
      [300, 160],
    ])
      await user.mouse.click(...point)
    expect(await tally()).toEqual(['a other ', 'a me ⭐', 'a me ⭐', 'b me ⭐'])
    expect(await counts()).toEqual(['1', '3'])
    const [, first, second, third] = await user.all('sticker')
    expect(Math.abs(first.x - second.x)).toBeGreaterThan(0.85 * first.size)

    await user.mouse.click(220 + third.x, 40 + third.y)
    await user.keyboard.down('Shift')
    for (const y of [100, 120, 140]) await user.mouse.click(100, y)
    await user.keyboard.up('Shift')
    expect([await tally(), await counts()]).toEqual([['a other '], ['1']])
    await user.press('Control+z')
    expect(await counts()).toEqual(['2'])
  })

  test('keys vote for the selected notes, Tab passes over the votes, and a covered note shows no count', async () => {
    await user.mount([note('a', 20, 40), note('b', 220, 40)])
    await user.evaluate(() => editor.setStyle('voting', { limit: 3 }))
    await user.press('Tab', 'y', 'y', 'Tab')
    expect(await user.evaluate(() => editor.state.selection)).toEqual(['b'])
    await user.press('Control+a', 'y')
    expect(await counts()).toEqual(['3'])
    await user.press('Shift+Y')
    expect(await counts()).toEqual(['2'])
    await user.evaluate(() => void board.addNote({ x: 60, y: 0 }))
    expect(await counts()).toEqual([])
  })
})

test('with keys alone, notes are added to a column, reordered, and moved to the next and out', async () => {
  const column = (id, x) => ({ id, type: 'frame', layout: 'column', x, y: 40, width: 120, height: 200 })
  await user.mount([column('left', 20), column('right', 160)])
  await user.evaluate(() => editor.setStyle('note', { width: 80, height: 80 }))
  const columns = async () => {
    const notes = (await user.all('note')).sort((p, q) => p.y - q.y)
    return ['left', 'right', undefined].map((id) =>
      notes.flatMap(({ frameId, text }) => (frameId === id ? text : [])).join(''),
    )
  }
  await user.press('Tab', 'Control+Enter', 'a', 'Tab', 'b', 'Control+Enter', 'c', 'Escape')
  expect(await columns()).toEqual(['abc', '', ''])
  for (const [key, expected] of [
    ['ArrowUp', ['acb', '', '']],
    ['ArrowUp', ['cab', '', '']],
    ['ArrowUp', ['cab', '', '']],
    ['ArrowDown', ['acb', '', '']],
    ['ArrowRight', ['ab', 'c', '']],
    ['ArrowLeft', ['cab', '', '']],
    ['ArrowLeft', ['ab', '', 'c']],
    ['Control+z', ['cab', '', '']],
  ]) {
    await user.press(key)
    expect(await columns(), key).toEqual(expected)
  }
})
