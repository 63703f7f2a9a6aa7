// The tools and commands that a board's kinds and the host add to the built-in ones.
import { journalOf } from '../board/journal.js'
import { InkfoldError } from '../error.js'
import { quote, readList, readObject, refuse } from '../fields/readers.js'
import type { BaseContext } from './base-context.js'
import type { CommandDefinition, ToolDefinition } from './tool-api.js'

export interface Extensions {
  tools: ToolDefinition[]
  commands: CommandDefinition[]
}

/** More than any toolbar holds. */
const MOST_DEFINITIONS = 1000
const CHORD = /^(Mod )?(Alt )?(Shift )?[^\sa-z]\w*$/

function readDefinitions<Definition>(field: string, list: unknown = [], method: string): Definition[] {
  return readList(field, list, MOST_DEFINITIONS, (place, value) => {
    const { name, keys = [], [method]: act } = readObject(place, value)
    if (typeof name !== 'string' || name === '') refuse(`${place}.name`, 'a string', name)
    if (typeof act !== 'function') refuse(`${place}.${method}`, 'a function', act)
    readList(`${place}.keys`, keys, MOST_DEFINITIONS, (key, chord) =>
      CHORD.test(chord as string) ? chord : refuse(key, 'such as "K" or "Mod Alt Shift K"', chord),
    )
    return value as Definition
  }).slice()
}

export function readExtensions({ board, options }: BaseContext, builtInNames: readonly string[]): Extensions {
  const sources = [...board.kinds, options]
  const tools = sources.flatMap((source) =>
    readDefinitions<ToolDefinition>('tools', source.tools, 'down').map((tool): ToolDefinition =>
      'type' in source ? { makes: source.type, ...tool } : tool,
    ),
  )
  const commands = sources.flatMap((source) =>
    readDefinitions<CommandDefinition>('commands', source.commands, 'run'),
  )
  const names = new Set(['undo', 'redo', ...builtInNames])
  for (const { name } of [...tools, ...commands]) {
    if (names.has(name)) throw new InkfoldError(`There is a tool or command named ${quote(name)} already`)
    names.add(name)
  }
  return { tools, commands }
}

/** Shows the open transaction to the kinds and the tools, which may amend it, and then to the host, which may refuse it. */
export function reviewEdit(
  { board, editor, index, options, words }: BaseContext,
  tools: readonly ToolDefinition[],
): void {
  const askHost: ToolDefinition['afterEdit'] = (changes) => {
    if (options.onEdit!(changes, editor) === false) throw new InkfoldError(words.editRefused)
  }
  const hooks = [...board.kinds, ...tools].flatMap(({ afterEdit }) => afterEdit ?? [])
  for (const hook of options.onEdit ? [...hooks, askHost] : hooks) {
    const changes = journalOf(index).pending()
    if (changes.added.length + changes.updated.length + changes.removed.length > 0) hook(changes, editor)
  }
}
