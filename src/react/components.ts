import {
  createElement,
  useEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
  type Ref,
} from 'react'
import { createPortal } from 'react-dom'
import type { App, AppOptions } from '../app.js'
import { createEditor, type Board, type Editor, type EditorOptions } from '../index.js'
import { EditorContext } from './pin.js'
import { useOptions } from './use-options.js'

interface BoxProps {
  className?: string
  /** The box is as high as its parent, unless this or the class says otherwise. */
  style?: CSSProperties
  /** Rendered once there is an editor. `Pin` works among them. */
  children?: ReactNode
}

export interface InkfoldProps extends AppOptions, BoxProps {
  /** Called with each new editor: at the start, and when another board or language is chosen. */
  onMount?: (app: App) => void
}

export interface InkfoldEditorProps extends EditorOptions<string>, BoxProps {
  /** Yours to keep, so the work outlives the component. */
  board: Board
  onMount?: (editor: Editor<string>) => void
}

const boxOf = ({ className, style }: BoxProps, ref: Ref<HTMLDivElement>, children: ReactNode): ReactNode =>
  createElement('div', { ref, className, style: className ? style : { height: '100%', ...style } }, children)

/** The whole app. A child with `slot="tools"`, or another bar's name, shows in that bar. */
export function Inkfold({ className, style, children, theme, readOnly, ...rest }: InkfoldProps): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const options = useOptions(rest)
  const live = useRef({ theme, readOnly })
  const [app, setApp] = useState<App>()
  const [, fail] = useState()

  useEffect(() => {
    live.current = { theme, readOnly }
    if (theme) app?.setTheme(theme)
  }, [app, theme, readOnly])
  // Only on a change, since the app may itself be read-only, as for a link to view.
  useEffect(() => app?.editor.setReadOnly(readOnly ?? false), [readOnly])

  useEffect(() => {
    const { onMount, parts = [], ...others } = options
    let isWanted = true
    let mounted: App | undefined
    function follow(next: App): void {
      if (!isWanted) return
      if (live.current.readOnly) next.editor.setReadOnly(true)
      setApp(next)
      onMount?.(next)
    }
    async function mount(): Promise<void> {
      // Fetched here, so that a page with only InkfoldEditor does without it.
      const { mountApp } = await import('../app.js')
      // StrictMode has by now undone its first, trial run of this effect.
      if (!isWanted) return
      mounted = await mountApp(box.current!, {
        ...others,
        theme: live.current.theme,
        parts: [...parts, follow],
      })
      if (!isWanted) mounted.destroy()
    }
    // Thrown from a render, so that an error boundary gets it.
    mount().catch((error) =>
      fail(() => {
        throw error
      }),
    )
    return () => {
      isWanted = false
      mounted?.destroy()
      setApp(undefined)
    }
  }, [options])

  const content =
    app && createElement(EditorContext.Provider, { value: app.editor }, createPortal(children, app.element))
  return boxOf({ className, style }, box, content)
}

/** The editor alone, with no bars. */
export function InkfoldEditor({
  className,
  style,
  children,
  background,
  readOnly,
  ...rest
}: InkfoldEditorProps): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const options = useOptions(rest)
  const [editor, setEditor] = useState<Editor<string>>()

  // StrictMode runs an effect, its clean-up and the effect again. Each run has an editor of its own.
  useEffect(() => {
    const { board, onMount, ...others } = options
    const created = createEditor(box.current!, board, { ...others, background, readOnly })
    setEditor(created)
    onMount?.(created)
    return created.destroy
  }, [options])
  useEffect(() => editor?.setReadOnly(readOnly ?? false), [editor, readOnly])
  useEffect(() => editor?.setBackground(background ?? '#ffffff'), [editor, background])

  return boxOf(
    { className, style },
    box,
    editor && createElement(EditorContext.Provider, { value: editor }, children),
  )
}
