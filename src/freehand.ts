export { easings, type EasingName } from './freehand/easings.js'
export {
  getStroke as default,
  getStroke,
  getStrokeOutlinePoints,
  getStrokeOutlinePoints as getOutlinePoints,
  getStrokePoints,
  type StrokePoint,
  type Vec2,
} from './freehand/get-stroke.js'
export { defaultStrokeOptions, type FunctionStrokeOptions, type StrokeOptions } from './freehand/options.js'
export { simplifyPoints, withSimulatedPressure } from './freehand/stored-samples.js'
export { getSvgPathFromStroke } from './freehand/svg-path.js'
export { getPointsFromSvgPath } from './freehand/svg-samples.js'
export { flattenStroke, getFlatSvgPathFromStroke, triangulateStroke } from './mesh/flatten-stroke.js'
