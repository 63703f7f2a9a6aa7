export { Board } from './board/board.js'
export type { ChangeSet } from './board/changes.js'
export type { Bounds, Point } from './geometry/bounds.js'
export type { HitMode } from './board/hit-test.js'
export type {
  Item,
  ItemFields,
  ItemPatch,
  Note,
  NoteFields,
  SampleFields,
  Stroke,
  StrokeEnd,
  StrokeFields,
  StrokeSample,
} from './kinds/item.js'
export { LIMITS } from './fields/limits.js'
export { InkfoldError } from './error.js'
export type { Camera } from './render/camera.js'
export type { InkFilter } from './render/palette.js'
export type {
  LiftHandle,
  LiveStrokeHandle,
  Renderer,
  RendererOptions,
  RendererStats,
} from './render/renderer-api.js'
export { createRenderer } from './render/renderer.js'
export type { TextLayout } from './text/layout.js'
export { createEditor } from './editor/editor.js'
export type {
  Command,
  Editor,
  EditorOptions,
  EditorState,
  Incoming,
  InkStyle,
  NoteStyle,
  Shortcut,
  Styles,
  Tool,
} from './editor/editor-api.js'
