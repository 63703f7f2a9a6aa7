import { contextMenu } from './bars/context-menu.js'
import { extensions } from './bars/extensions.js'
import { mainMenu } from './bars/main-menu.js'
import { readout } from './bars/readout.js'
import { toolBar } from './bars/tool-bar.js'
import { typingBar } from './bars/typing-bar.js'
import { zoomBar } from './bars/zoom-bar.js'
import { background } from './boards/background.js'
import { boardTitle } from './boards/board-title.js'
import { evictionAdvice } from './boards/eviction-advice.js'
import { keptRecords } from './boards/kept-records.js'
import { restoreView } from './boards/restore-view.js'
import { saveStatus } from './boards/save-status.js'
import type { AppContext } from './context.js'
import { diagramControls } from './diagrams/diagram-controls.js'
import { fileActions } from './files/file-actions.js'
import { welcomeDrops } from './files/incoming.js'
import { emptyHint, lostHint } from './hints.js'
import { keepFocus } from './keep-focus.js'
import { layOut } from './layout.js'
import { pictureControls } from './pictures/picture-controls.js'
import { listenForKeys } from './places/keys.js'
import { selectionActions } from './selection/selection-actions.js'
import { selectionStyles } from './selection/selection-styles.js'
import { share } from './share/share.js'
import { help } from './shortcuts-dialog.js'
import { themeChoice } from './theme.js'
import { rememberToolStyles } from './tool-styles.js'
import { showTooltips } from './ui/tooltips.js'
import { languageChoice } from './words/language-choice.js'
import { workshop } from './workshop/workshop.js'

/** All that the app adds to a bare editor. Within a group of a place, entries come in this order. */
export const PARTS: ((app: AppContext) => void)[] = [
  layOut,
  restoreView,
  rememberToolStyles,
  toolBar,
  zoomBar,
  themeChoice,
  languageChoice,
  background,
  mainMenu,
  boardTitle,
  saveStatus,
  share,
  evictionAdvice,
  keptRecords,
  selectionStyles,
  diagramControls,
  pictureControls,
  selectionActions,
  contextMenu,
  fileActions,
  help,
  typingBar,
  workshop,
  // After every part that gives a tool a button of its own.
  extensions,
  emptyHint,
  lostHint,
  readout,
  showTooltips,
  welcomeDrops,
  keepFocus,
  listenForKeys,
]
