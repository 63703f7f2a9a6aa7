import type { AppContext } from '../context.js'
import { command, tool } from '../commands.js'

/** Gives buttons to the tools of the host and of the board's kinds, and rows to the host's commands. */
export function extensions(app: AppContext): void {
  const { add, editor, options, places } = app
  const placed = new Set(places.all().map(({ name }) => name))
  for (const { name, label } of editor.tools) {
    if (placed.has(name)) continue
    const hosts = options.tools?.find((one) => one.name === name)
    const when = (): boolean => Boolean(hosts?.readOnly) || !editor.state.readOnly
    if (hosts) add('tools', tool(app, name, { label, icon: hosts.icon, when, group: 60 }))
    else add('moreTools', tool(app, name, { label, when }))
  }
  for (const { name, label } of editor.commands) {
    const hosts = options.commands?.find((one) => one.name === name)
    if (!hosts) continue
    add('menu', command(app, name, { label, icon: hosts.icon }))
    add('contextMenu', command(app, name, { label, icon: hosts.icon, when: () => editor.canRun(name) }))
  }
}
