// Widgets that tie a field to the style of a tool, or to the selected items.
import type { Item, ItemPatch } from '../../index.js'
import type { Widget } from '../app-api.js'
import type { AppContext } from '../context.js'
import type { Field } from '../ui/fields.js'

/** Makes the field, given what to call when the user chooses a value. It shows `undefined` for a mixture. */
export type Control<Value> = (choose: (value: Value) => void) => Field<Value | undefined>

const fieldOf = <Value>(holder: object | undefined, name: string): Value | undefined =>
  (holder as Record<string, Value> | undefined)?.[name]

/** The value that all the items have, if there is one. */
export function sharedValue<Value>(items: readonly Item[], name: string): Value | undefined {
  const first = fieldOf<Value>(items[0], name)
  return items.every((item) => fieldOf(item, name) === first) ? first : undefined
}

/** Whether people may change the item. */
export const isEditable = ({ editor }: AppContext, item: Item): boolean =>
  !editor.state.readOnly && !item.locked

/** Sets one field of what a tool makes next. It is shown while that tool is in use. */
export function toolControl<Value>(
  app: AppContext,
  tool: string,
  name: string,
  control: Control<Value>,
): Widget {
  const { editor } = app
  const field = control((value) => editor.setStyle(tool, { [name]: value }))
  return {
    element: field.element,
    when: () => editor.state.tool === tool,
    refresh: () => field.show(fieldOf(editor.state.styles[tool], name)),
  }
}

/** Sets one field of the selected items that it `suits`, as one undo step. It is shown while there are any. */
export function itemControl<Value>(
  app: AppContext,
  name: string,
  control: Control<Value>,
  suits = (item: Item): boolean => name in item,
): Widget {
  const isTarget = (item: Item): boolean => suits(item) && isEditable(app, item)
  const field = control((value) => {
    const patch = { [name]: value } as ItemPatch
    const items = app.selected().filter(isTarget)
    app.editor.edit(() => items.forEach(({ id }) => app.board.update(id, patch)))
  })
  return {
    element: field.element,
    when: () => app.selected().some(isTarget),
    refresh: () => field.show(sharedValue(app.selected().filter(isTarget), name)),
  }
}
