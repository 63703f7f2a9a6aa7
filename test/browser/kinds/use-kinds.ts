import { afterEach, beforeAll, expect } from 'vitest'
import { loadModules } from '../../support/page.ts'
import { useEditor } from '../editor/driver.ts'

export const note = (id, x, y, more) => ({
  id,
  type: 'note',
  x,
  y,
  width: 80,
  height: 80,
  rotation: 0,
  fold: 0,
  ...more,
})

/** As `useEditor`, with `mount` for boards of every kind. Nothing that the user does may be refused. */
export function useKinds() {
  const user = useEditor()
  beforeAll(async () => {
    await loadModules(user.page, ['/test/browser/kinds/stage.ts'])
    user.mount = (items = [], options = {}) =>
      user.evaluate((...values) => mountKinds(...values), items, options)
    user.get = (id) => user.evaluate((id) => board.get(id), id)
    user.all = async (type) => (await user.items()).filter((item) => item.type === type)
    user.bounds = (id) => user.evaluate((id) => board.bounds(id), id)
  })
  afterEach(async () => expect(await user.evaluate(() => refusals)).toEqual([]))
  return user
}
