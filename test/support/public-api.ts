// What the package promises, by entry point. A name may be added. Taking one away breaks users' programs.

const words = (text) => text.trim().split(/\s+/).sort()

export const VALUES = {
  sync: words(`
    bindDoc checkLink connect createRoom showPresence
  `),
  server: words(`
    createServer
  `),
  index: words(`
    Board InkfoldError LIMITS clickOrDrag createEditor createRenderer defineKind editorWords setPdfPackagesUrl textTool
  `),
  freehand: words(`
    default defaultStrokeOptions easings flattenStroke getFlatSvgPathFromStroke getOutlinePoints
    getPointsFromSvgPath getStroke getStrokeOutlinePoints getStrokePoints getSvgPathFromStroke
    simplifyPoints triangulateStroke withSimulatedPressure
  `),
  kinds: words(`
    allKinds arrow frame image rankByVotes shape sticker
  `),
  files: words(`
    addBoard readBoard toBlob toCsv toExcalidraw toJsonCanvas toMarkdown toPdf toPng toSvg writeBoard
  `),
  storage: words(`
    autosave storedBoards
  `),
  app: words(`
    loadWords mountApp
  `),
  react: words(`
    Inkfold InkfoldEditor Pin useItems
  `),
}

export const TYPES = {
  sync: words(`
    Access BindOptions Binding ConnectOptions CreateOptions Peer PresenceView Room RoomLinks RoomPresence
    RoomState RoomStatus UnreadableItem Version
  `),
  server: words(`
    Grant Limits LogEntry Server ServerOptions Visit
  `),
  index: words(`
    Asset AssetStore BaseItem BoardOptions Box ItemTypes Kind KindContext Mark Matrix Snapshot StoredRecord Transform
    Bounds Camera ChangeSet Command Editor EditorOptions EditorState EraserStyle Figure Look Ruling HitMode Incoming InkFilter InkStyle
    Item ItemFields ItemPatch LiftHandle LiveStrokeHandle Note NoteFields NoteStyle Point Renderer
    RendererOptions RendererStats SampleFields Shortcut Stroke StrokeEnd StrokeFields StrokeSample
    Styles TextLayout Tool
    Activity CommandDefinition EditorWords ExtraCommand Gesture Handle ItemEvent KindTools ToolDefinition ToolEvent
  `),
  freehand: words(`
    EasingName FunctionStrokeOptions StrokeOptions StrokePoint Vec2
  `),
  kinds: words(`
    Arrow ArrowEnd Frame Image RankedNote Shape Sticker
  `),
  files: words(`
    AddOptions ExportFormat PdfOptions PictureOptions ReadOptions ReadResult Skipped WriteOptions
  `),
  storage: words(`
    Autosave AutosaveOptions SaveStatus StoredBoard StoredBoardFields StoredBoards UnreadableRecord
  `),
  app: words(`
    Action App AppOptions Entry Icon Notice Part Place Sharing Template Theme Widget Words
  `),
  react: words(`
    InkfoldEditorProps InkfoldProps PinProps
  `),
}

export const MEMBERS = {
  Board: words(`
    add apply assets kinds load snapshot transform unknown
    addNote addStroke bounds bringForward bringToFront get hitLasso hitLine hitPoint hitRectangle items
    put remove sendBackward sendToBack size strokesOn subscribe transact update
  `),
  Renderer: words(`
    beginStroke camera canvas conceals destroy fontFamily hideText inkFilter lift look minContrast render setBackground
    setCamera setGrid setInkFilter setMinContrast setPeek settled stats subscribe textLayout toBoard toScreen viewport
    zoomToFit
  `),
  Editor: words(`
    board canRun destroy edit focus redo renderer run select setBackground setReadOnly setStyle setTool
    addFiles commands on pin shortcuts state subscribe tools undo zoomTo
  `),
  Autosave: words(`
    camera destroy error flush isNew persisted saveCamera status subscribe unreadable
  `),
}
