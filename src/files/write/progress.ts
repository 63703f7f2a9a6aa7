// An export is paced as reading is.
export { Pacer as Progress } from '../read/pacer.js'
