// Runs in the page.
import { Board } from 'inkfold'
import { Inkfold } from 'inkfold/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

export const board = new Board()
export const mounts = []
export const root = createRoot(document.body.appendChild(document.createElement('div')))

export function show({ text, ...props }) {
  const stamp = { name: 'stamp', label: 'Stamp', down: ({ point }) => void board.addNote({ ...point, text }) }
  root.render(
    <StrictMode>
      <Inkfold board={board} tools={[stamp]} onMount={(app) => mounts.push(app)} {...props}>
        <span slot="corner">{text}</span>
      </Inkfold>
    </StrictMode>,
  )
}
