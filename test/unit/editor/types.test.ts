import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../../support/type-errors.ts'

test("a plain editor's types have seven tools and three styles, and a host's tools widen only its own editor", () => {
  const program = `
    import { Board, createEditor, textTool, type Command, type Editor, type Shortcut, type Tool } from 'inkfold'
    const tools: Record<Tool, 1> = { select: 1, lasso: 1, hand: 1, note: 1, pen: 1, highlighter: 1, eraser: 1 }
    const plain = createEditor(document.body, new Board(), { grid: false })
    declare const held: ReturnType<typeof createEditor>
    const known: 1[] = [tools[plain.state.tool], tools[held.state.tool]]
    const styles: Record<keyof typeof plain.state.styles, 1> = { note: 1, pen: 1, highlighter: 1 }
    const action: Tool | Command | 'undo' | 'redo' | undefined = ({} as Shortcut).action
    plain.run('lock')
    // @ts-expect-error
    const command: Command = 'lock'
    // @ts-expect-error
    plain.setTool('text')

    const host = createEditor(document.body, new Board(), { tools: [textTool, { name: 'stamp', down() {} }] })
    if (host.state.tool === 'stamp') host.setStyle('text', { fontSize: 30 })
    const editors: Editor<string>[] = [plain, host]
  `
  const path = fileURLToPath(new URL('program.ts', import.meta.url)).replaceAll('\\', '/')
  expect(typeErrorsIn(new Map([[path, program]]))).toEqual([])
})
