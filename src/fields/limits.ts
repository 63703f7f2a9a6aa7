/** The most that a board or a file may hold. Past a limit comes an `InkfoldError` that names it. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  items: 2_000_000,
  strokePoints: 100_000,
  /** In Unicode code points. */
  noteCharacters: 10_000,
  /** An item's `meta`, and any other JSON value in a field, as the length of its JSON text. */
  metaCharacters: 65_536,
  /** Of one picture or PDF. */
  assetBytes: 64 * 1024 * 1024,
  picturePixels: 100_000_000,
  /** The magnitude of any coordinate or length, in board units. */
  coordinate: 2e9,
  /** How deep a file's groups or elements may lie in each other. */
  nesting: 200,
} as const
