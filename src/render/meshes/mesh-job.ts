import { outlineOf, type OutlineOptions } from '../../freehand/outline.js'
import { partsOf } from '../../freehand/trim.js'
import { meshOutlines, type InkMesh } from '../../mesh/ink-mesh.js'
import { mergeTriangles } from '../../mesh/merge-triangles.js'
import { meshPath, type PathShape } from '../../mesh/path-mesh.js'

/** Plain data, so that it can be posted to a worker. */
export interface MeshJob {
  shape: PathShape | { samples: Float64Array; options: OutlineOptions }
  /** In the shape's own units. */
  tolerance: number
  /** If given, the triangles are also merged into arc patches, for this many cell units to one of the shape's. */
  mergeAt?: number
}

/** About how many points the shape has, which is what the time to mesh it follows. */
export function pointCountOf(shape: MeshJob['shape']): number {
  return ('samples' in shape ? shape.samples.length : shape.data.length) / 3
}

/** Null where meshing failed. That mark is drawn as a ribbon, and the rest of the board is unharmed. */
export function runMeshJob({ shape, tolerance, mergeAt }: MeshJob): InkMesh | null {
  try {
    const mesh =
      'samples' in shape
        ? meshOutlines(
            partsOf(shape.options).map((part) => outlineOf(shape.samples, part)),
            tolerance,
          )
        : meshPath(shape, tolerance)
    if (mergeAt) mesh.merged = mergeTriangles(mesh, mergeAt)
    return mesh
  } catch (error) {
    console.error('inkfold could not mesh a stroke or a path, and draws its centre line instead.', error)
    return null
  }
}
