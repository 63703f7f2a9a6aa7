// Boards to start from. Each is an ordinary file, which is fetched when it is chosen.
import { Columns3, Lightbulb, NotebookText, SquareKanban, Zap } from 'lucide'
import { InkfoldError, type Board } from '../../index.js'
import { storedBoards } from '../../storage.js'
import type { Template } from '../app-api.js'
import { LONGEST_NAME } from '../boards/board-card.js'
import { storedBoard, type BoardSource } from '../boards/open-board.js'
import type { AppContext } from '../context.js'
import { textButton } from '../ui/buttons.js'
import { element, icon } from '../ui/element.js'

const OWN = [
  ['retrospective', Columns3, true, () => import('./retrospective.inkfold?raw')],
  ['kanban', SquareKanban, false, () => import('./kanban.inkfold?raw')],
  ['brainstorm', Lightbulb, true, () => import('./brainstorm.inkfold?raw')],
  ['eventStorming', Zap, true, () => import('./event-storming.inkfold?raw')],
  ['linedPage', NotebookText, false, () => import('./lined-page.inkfold?raw')],
] as const

function templatesOf({ board, options, words }: AppContext): Template[] {
  const own = OWN.filter(
    ([name]) => name === 'linedPage' || board.kinds.some(({ type }) => type === 'frame'),
  ).map(([name, icon, workshop, load]): Template => ({
    name,
    label: words[name],
    icon,
    workshop,
    load: async () => {
      const file = JSON.parse((await load()).default)
      for (const item of file.items) item.text = words.templateTexts[item.id] ?? item.text
      return JSON.stringify(file)
    },
  }))
  const isHidden = (name = ''): boolean | undefined => options.hide?.includes(name)
  return isHidden('templates')
    ? []
    : [...(options.templates ?? []), ...own].filter(({ name }) => !isHidden(name))
}

async function read({ board: { kinds } }: AppContext, { label, load }: Template): Promise<Board> {
  const [{ readBoard }, file] = await Promise.all([import('../../files.js'), load()])
  if (typeof file === 'string' || !('ok' in file))
    return (await readBoard(file, { name: label, kinds })).board
  if (!file.ok) throw new InkfoldError(`${label}: ${file.url} answered ${file.status}`)
  return (await readBoard(new Uint8Array(await file.arrayBuffer()), { name: label, kinds })).board
}

/** Lists a new board that starts as the template. If that cannot be read, this rejects and lists none. */
export async function boardFromTemplate(app: AppContext, template: Template): Promise<BoardSource> {
  const [{ addBoard }, contents] = await Promise.all([import('../../files.js'), read(app, template)])
  const { id } = await storedBoards.create({ name: template.label.slice(0, LONGEST_NAME) })
  return async (around) => {
    const opened = await storedBoard(id)(around)
    addBoard(opened.board, contents)
    return { ...opened, showsWorkshop: template.workshop }
  }
}

export function templateButtons(app: AppContext, choose: (template: Template) => void): HTMLElement {
  const buttons = templatesOf(app).map((template) => {
    const button = textButton(template.label, () => choose(template))
    if (template.icon) button.prepend(icon(template.icon))
    return button
  })
  const attributes = {
    class: 'templates',
    role: 'group',
    'aria-label': app.words.templates,
    hidden: !buttons.length,
  }
  return element('div', attributes, ...buttons)
}
