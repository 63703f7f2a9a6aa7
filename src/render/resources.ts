import type { Faces } from './faces.js'
import type { Gpu } from './gpu/gpu.js'
import type { MeshCache } from './meshes/mesh-cache.js'
import type { Palette } from './palette.js'
import type { Pictures } from './pictures/pictures.js'
import type { TextRasters } from './text/text-rasters.js'

/** What all the cells of one renderer share. It is made anew after a lost context, but for the meshes. */
export interface Resources {
  gpu: Gpu
  palette: Palette
  faces: Faces
  meshes: MeshCache
  texts: TextRasters
  pictures: Pictures
}
