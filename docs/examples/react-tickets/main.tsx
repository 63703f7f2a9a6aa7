import { Board, type Editor, type ToolEvent } from 'inkfold'
import { Inkfold, Pin, useItems } from 'inkfold/react'
import { createRoot } from 'react-dom/client'

const board = new Board()
if (localStorage.tickets) board.load(JSON.parse(localStorage.tickets))
board.subscribe(() => (localStorage.tickets = JSON.stringify(board.snapshot())))

const down = ({ point }: ToolEvent) => void board.addNote({ ...point, meta: { ticket: Date.now() % 1e4 } })
const run = ({ state }: Editor<string>) =>
  state.selection.forEach((id) => board.update(id, { color: 'lime' }))
const ticketTool = { name: 'ticket', label: 'Ticket', down }
const markDone = { name: 'markDone', label: 'Mark as done', run }

const Page = () => (
  <Inkfold board={board} tools={[ticketTool]} commands={[markDone]}>
    {useItems(board).map(({ id, meta }) => (
      <Pin key={id} id={id}>
        {meta && <b className="badge">{`T-${meta.ticket}`}</b>}
      </Pin>
    ))}
  </Inkfold>
)

createRoot(document.getElementById('root')!).render(<Page />)
