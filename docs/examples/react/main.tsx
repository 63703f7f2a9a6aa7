import { Board, type Editor, type Tool } from 'inkfold'
import { InkfoldEditor } from 'inkfold/react'
import { StrictMode, useEffect, useState, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'

const TOOLS: Tool[] = ['select', 'note', 'pen', 'eraser']

function createBoard(): Board {
  const board = new Board()
  board.addNote({ x: 0, y: 0, text: 'Ship it' })
  return board
}

function App(): ReactElement {
  const [board, setBoard] = useState(createBoard)
  const [tool, setTool] = useState<Tool>('select')
  const [isShown, setShown] = useState(true)
  const [editor, setEditor] = useState<Editor<string>>()
  useEffect(() => editor?.renderer.zoomToFit(), [editor])
  useEffect(() => editor?.setTool(tool), [editor, tool])

  return (
    <main style={{ display: 'grid', gridTemplateRows: 'auto 1fr', height: '100vh' }}>
      <div>
        {TOOLS.map((name) => (
          <button key={name} aria-pressed={name === tool} onClick={() => setTool(name)}>
            {name}
          </button>
        ))}
        <button onClick={() => setBoard(createBoard())}>new board</button>
        <button onClick={() => setShown(!isShown)}>{isShown ? 'hide' : 'show'}</button>
      </div>
      {isShown && <InkfoldEditor board={board} onMount={setEditor} />}
    </main>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
