import bars from './bars.css?raw'
import boards from './boards.css?raw'
import controls from './controls.css?raw'
import dialogs from './dialogs.css?raw'
import panels from './panels.css?raw'
import share from './share.css?raw'
import shell from './shell.css?raw'
import theme from './theme.css?raw'
import workshop from './workshop.css?raw'

/** The one style sheet of the app's shadow root. */
export const STYLES = [shell, theme, controls, bars, panels, dialogs, boards, share, workshop].join('\n')
