import { Children, createContext, useContext, useEffect, useMemo, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { InkfoldError, type Editor } from '../index.js'

export const EditorContext = createContext<Editor<string> | undefined>(undefined)

export interface PinProps {
  /** The item that the children ride on. */
  id: string
  children?: ReactNode
}

/** Shows its children on an item, through pans, zooms, rotations and drags. */
export function Pin({ id, children }: PinProps): ReactNode {
  const editor = useContext(EditorContext)
  if (!editor) throw new InkfoldError('Pin must be inside Inkfold or InkfoldEditor')
  const holder = useMemo(() => editor.renderer.canvas.ownerDocument.createElement('div'), [editor])
  // Each pin is moved at every pan, so one that shows nothing is not made.
  const isEmpty = Children.toArray(children).length === 0
  useEffect(() => {
    holder.style.display = 'contents'
    return isEmpty ? undefined : editor.pin(id, holder)
  }, [editor, holder, id, isEmpty])
  return createPortal(children, holder)
}
