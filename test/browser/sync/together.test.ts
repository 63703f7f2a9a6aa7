// Two browser profiles on the built app, served by the real command.
import { join } from 'node:path'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { buildSite } from '../../../scripts/build/server.js'
import { serve, serverFolder, temporaryFolder, until } from '../../support/rooms.ts'
import { useApp } from '../app/user.ts'

const [openFirst, openSecond] = [useApp(), useApp()]

const linksOf = async ({ page, waitFor }) => {
  await waitFor('.share-link')
  return page.$$eval('pierce/.share-link input', (inputs) => inputs.map(({ value }) => value))
}
const eventually = (read, expected) => until(async () => expect(await read()).toEqual(expected))
const inPage = ({ page }, read, ...values) => page.evaluate(read, ...values)

async function expectAccessible({ page }) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() =>
    window.axe.run({ include: { fromShadowDom: ['inkfold-app', 'dialog'] } }),
  )
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
}

/** Counts what the page's renderer is asked to show of other people. */
function watchRenderer() {
  const { renderer } = editor
  const { beginStroke, lift } = renderer
  window.shown = { samples: 0, offset: undefined }
  renderer.beginStroke = (fields) => {
    const live = beginStroke.call(renderer, fields)
    return { add: (...sample) => (shown.samples++, live.add(...sample)), end: () => live.end() }
  }
  renderer.lift = (ids) => {
    const lifted = lift.call(renderer, ids)
    return {
      moveTo: (...offset) => lifted.moveTo(...(shown.offset = offset)),
      end: () => ((shown.offset = undefined), lifted.end()),
    }
  }
}

test('two people share a board, draw and type together, follow, restore a version and replace the links', async () => {
  await buildSite(join(await serverFolder(), '../site'))
  const { url } = await serve(['--port', 0, '--data', temporaryFolder(), '--create-token', 'sesame'])
  const ann = await openFirst({ url })
  await ann.reset([{ x: 100, y: 200, text: 'Plan' }])
  await ann.press('Share', 'Your name')
  await ann.page.keyboard.type('<b>Ann')
  await ann.press('Create links', 'The server’s password')
  await ann.page.keyboard.type('sesame')
  await ann.press('Create links')
  const [editLink, viewLink] = await linksOf(ann)
  expect(ann.page.url()).toBe(editLink)
  await expectAccessible(ann)
  await ann.keys('Escape')

  const bob = await openSecond({ url: editLink })
  expect(await bob.texts()).toEqual(['Plan'])
  await inPage(bob, () => editor.renderer.setCamera({ x: 0, y: 0, zoom: 1 }))
  await inPage(bob, watchRenderer)

  // Both draw at once, and each stroke shows before it is finished.
  for (const [user, y] of [
    [ann, 250],
    [bob, 400],
  ]) {
    await user.press('Pen')
    await user.page.mouse.move(450, y)
    await user.page.mouse.down()
    await user.page.mouse.move(550, y + 40, { steps: 5 })
  }
  const own = await inPage(bob, () => shown.samples)
  await ann.page.mouse.move(650, 250, { steps: 5 })
  await until(async () => expect(await inPage(bob, () => shown.samples)).toBeGreaterThan(own + 2))
  const cursor = () => {
    const element = inApp().querySelector('[data-peer-cursor]')
    const { x, y } = element.getBoundingClientRect()
    return [element.textContent, Math.round(x), Math.round(y)]
  }
  await eventually(() => inPage(bob, cursor), ['<b>Ann', 650, 250])
  await ann.page.mouse.up()
  await eventually(async () => (await bob.items()).length, 2)
  await bob.page.mouse.move(650, 400, { steps: 5 })
  await bob.page.mouse.up()
  await eventually(async () => (await ann.items()).length, 3)
  const xs = (await ann.items())[2].points.map(([x]) => x)
  expect([xs[0], xs.at(-1)]).toEqual([450, 650])

  // Both type in one note, and neither loses their place.
  for (const user of [ann, bob]) {
    await user.press('Select')
    await user.page.mouse.click(200, 300, { count: 2 })
    await user.page.waitForFunction(() => editor.state.editing)
  }
  await bob.keys('Home')
  await Promise.all([
    ann.page.keyboard.type(' the launch', { delay: 20 }),
    bob.page.keyboard.type('First: ', { delay: 20 }),
  ])
  for (const user of [ann, bob]) await eventually(user.texts, ['First: Plan the launch'])
  for (const user of [ann, bob]) await user.keys('Escape')

  await ann.page.mouse.move(200, 370)
  await ann.page.mouse.down()
  await ann.page.mouse.move(260, 420, { steps: 4 })
  await eventually(() => inPage(bob, () => shown.offset), [60, 50])
  await ann.page.mouse.up()
  await eventually(() => inPage(bob, () => [editor.board.items()[0].x, shown.offset ?? null]), [160, null])

  await bob.press('Who is here: 2')
  await expectAccessible(bob)
  await bob.press('Follow: <b>Ann')
  await inPage(ann, () => editor.renderer.setCamera({ x: 50, y: 25, zoom: 2 }))
  await eventually(() => inPage(bob, () => editor.renderer.camera), { x: 50, y: 25, zoom: 2 })
  await bob.notice('Following <b>Ann')
  await bob.page.mouse.wheel({ deltaY: 50 })
  await bob.page.waitForFunction(() => !inApp().textContent.includes('Following'))

  const before = await ann.items()
  await bob.press('Menu', 'Clear the board')
  await eventually(ann.items, [])
  await ann.press('Menu', 'Earlier versions…')
  await ann.waitFor('.version-stage canvas')
  await expectAccessible(ann)
  await ann.press('Restore this version')
  await eventually(bob.items, before)

  await bob.page.goto(viewLink)
  await bob.page.waitForFunction(() => editor.state.readOnly && inApp().textContent.includes('View only'))

  // The owner is still the owner after a reload, and has the room in their list in place of the board.
  await ann.saved()
  await ann.page.reload()
  await ann.ready()
  await ann.press('Menu', 'Boards…')
  await ann.waitFor('.board-card[aria-current] .shared')
  await ann.keys('Escape')
  await ann.press('Share', 'Replace the links', 'Replace the links')
  await bob.notice('keys have been replaced')
  await until(async () => expect(await linksOf(ann)).not.toContain(editLink))
}, 180_000)

test('with no server, the app says why it cannot share, and keeps the board', async () => {
  const user = await openFirst()
  await user.reset([{ x: 0, y: 0, text: 'Mine' }])
  await user.press('Share', 'Create links')
  await user.page.waitForFunction(() =>
    inApp().querySelector('.problem').textContent.includes('no inkfold server'),
  )
  await user.saved()
  expect(await user.texts()).toEqual(['Mine'])
})
