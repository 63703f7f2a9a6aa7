import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { loadWords } from '../../src/app.ts'
import { readBoard } from '../../src/files.ts'
import { allKinds } from '../../src/kinds.ts'
import { arrange, inOrder } from '../../src/kinds/frame/arrange.ts'
import { arrangedMembers } from '../../src/kinds/frame/layout.ts'

const folder = new URL('../../src/app/templates/', import.meta.url)

test.each(readdirSync(folder).filter((name) => name.endsWith('.inkfold')))(
  '%s opens whole, is arranged already, and has its words in each language',
  async (name) => {
    const { board, skipped } = await readBoard(readFileSync(new URL(name, folder)), { kinds: allKinds })
    expect([board.size > 0, skipped]).toEqual([true, []])
    for (const frame of board.items().filter(({ layout }) => layout && layout !== 'free'))
      expect(arrange(frame, inOrder(frame, arrangedMembers(board, frame)))).toEqual({
        moves: new Map(),
        box: frame,
      })
    const ids = board.items().flatMap(({ id, text }) => (text ? id : []))
    for (const language of ['es', 'ar'])
      expect(Object.keys((await loadWords(language)).templateTexts)).toEqual(expect.arrayContaining(ids))
  },
)
