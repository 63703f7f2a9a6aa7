export type { Asset, AssetStore } from './board/assets.js'
export { Board, type BoardOptions } from './board/board.js'
export type { Snapshot } from './board/snapshot.js'
export type { Box, Matrix } from './geometry/box.js'
export type { Transform } from './geometry/transform.js'
export { defineKind } from './kinds/define-kind.js'
export type { Kind, KindContext, StoredRecord } from './kinds/kind.js'
export type { Figure } from './geometry/figure.js'
export type { Ruling } from './marks/paper.js'
export type { Look } from './marks/real-look.js'
export type { Mark } from './marks/mark.js'
export type { ChangeSet } from './board/changes.js'
export type { Bounds, Point } from './geometry/bounds.js'
export type { HitMode } from './board/hit-test.js'
export type {
  BaseItem,
  Item,
  ItemFields,
  ItemPatch,
  ItemTypes,
  Note,
  NoteFields,
  SampleFields,
  Stroke,
  StrokeEnd,
  StrokeFields,
  StrokeSample,
} from './kinds/item.js'
export { LIMITS } from './fields/limits.js'
export { setPdfPackagesUrl } from './pdf-packages.js'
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
export type { EditorOptions } from './editor/options.js'
export type { CommandDefinition, Gesture, Handle, ToolDefinition, ToolEvent } from './editor/tool-api.js'
export { clickOrDrag } from './editor/tools/click-or-drag.js'
export { textTool } from './editor/tools/text.js'
export { editorWords, type EditorWords } from './editor/words.js'
export type {
  Activity,
  Command,
  Editor,
  EditorState,
  EraserStyle,
  ExtraCommand,
  Incoming,
  InkStyle,
  ItemEvent,
  KindTools,
  NoteStyle,
  Shortcut,
  Styles,
  Tool,
} from './editor/editor-api.js'
