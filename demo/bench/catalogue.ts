import { arrange } from './cases/arrange.js'
import { diagram } from './cases/diagram.js'
import { dragArrows } from './cases/drag-arrows.js'
import { drag } from './cases/drag.js'
import { erase } from './cases/erase.js'
import { everyKind } from './cases/every-kind.js'
import { firstPicture } from './cases/first-picture.js'
import { firstSave } from './cases/first-save.js'
import { freshFrames } from './cases/fresh-frames.js'
import { getStrokeCase } from './cases/get-stroke.js'
import { hitTest } from './cases/hit-test.js'
import { idle } from './cases/idle.js'
import { liveInk } from './cases/live-ink.js'
import { load } from './cases/load.js'
import { millionNotes } from './cases/million-notes.js'
import { moveNote } from './cases/move-note.js'
import { openDiagram } from './cases/open-diagram.js'
import { openFile } from './cases/open-file.js'
import { openPdf } from './cases/open-pdf.js'
import { pan } from './cases/pan.js'
import { photographs } from './cases/photographs.js'
import { realLook } from './cases/real-look.js'
import { tour } from './cases/tour.js'
import type { Case } from './session.js'

export const CASES: Case[] = [
  ...freshFrames,
  realLook,
  tour,
  pan,
  millionNotes,
  moveNote,
  ...liveInk,
  firstPicture,
  load,
  idle,
  getStrokeCase,
  hitTest,
  drag,
  erase,
  diagram,
  everyKind,
  dragArrows,
  arrange,
  photographs,
  openFile,
  openPdf,
  openDiagram,
  firstSave,
]
