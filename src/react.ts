export { Inkfold, InkfoldEditor, type InkfoldEditorProps, type InkfoldProps } from './react/components.js'
export { Pin, type PinProps } from './react/pin.js'
export { useItems } from './react/use-items.js'
