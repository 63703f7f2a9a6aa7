import { beforeAll, expect, test } from 'vitest'
import { useBrowser } from '../../support/page.ts'
import { MODULES } from './tabs.ts'

const { open } = useBrowser()
let page

beforeAll(async () => {
  page = await open({
    modules: [...MODULES, '/test/browser/storage/version-1.ts', '/src/storage/database/schema.ts'],
  })
  await page.evaluate(() => {
    window.layoutOf = async (name) => {
      const database = await settle(indexedDB.open(`inkfold:${name}`))
      const stores = [...database.objectStoreNames].map((store) => {
        const { keyPath, autoIncrement, indexNames } = database.transaction(store).objectStore(store)
        return [store, keyPath, autoIncrement, ...indexNames]
      })
      database.close()
      return { version: database.version, stores }
    }
  })
})

test('the first migration makes version 1, and the second makes of version 1 what a new board has', async () => {
  const [sample, first, upgraded, fresh] = await page.evaluate(async () => {
    await writeVersion1('sample')
    const request = indexedDB.open('inkfold:first', 1)
    request.onupgradeneeded = () => MIGRATIONS[0](request.result, request.transaction)
    ;(await settle(request)).close()
    const layouts = [await layoutOf('sample'), await layoutOf('first')]
    await Promise.all([reopen('sample'), reopen('fresh')])
    return [...layouts, await layoutOf('sample'), await layoutOf('fresh')]
  })
  expect(first).toEqual(sample)
  expect(upgraded).toEqual(fresh)
  expect(fresh.version).toBe(2)
})

test('an upgrade that fails half way leaves version 1 whole, for the next try', async () => {
  const result = await page.evaluate(async () => {
    await writeVersion1('halfway')
    const before = await layoutOf('halfway')
    const { createIndex } = IDBObjectStore.prototype
    IDBObjectStore.prototype.createIndex = function () {
      this.transaction.abort()
    }
    const error = await reopen('halfway').catch(String)
    IDBObjectStore.prototype.createIndex = createIndex
    return { error, before, after: await layoutOf('halfway'), size: (await reopen('halfway')).size }
  })
  expect(result).toMatchObject({
    error: expect.stringContaining('could not be opened'),
    after: result.before,
    size: 4,
  })
})
