import js from '@eslint/js'
import typescript from 'typescript-eslint'

/** Each folder of src/ may import only those before it. */
const LAYERS = [
  'geometry',
  'freehand',
  'mesh',
  'fields',
  'marks',
  'text',
  'board',
  'render',
  'editor',
  'files',
  'storage',
  'sync',
  'server',
]

const HOSTS_WAY = 'The app uses the library as a host would: import from an entry point, such as index.js.'

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

export default typescript.config(
  { ignores: ['**/dist', 'dist-demo'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { URL: 'readonly', console: 'readonly', process: 'readonly' } } },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  LAYERS.map((layer, position) => {
    const later = [...LAYERS.slice(position + 1), 'index'].join('|')
    const webgl = layer === 'render' ? '' : '|^regl'
    const kinds = layer === 'files' ? '' : `|/kinds/(?!note/|stroke/).*/|/all-kinds|/kinds\\.js$`
    return forbid(
      [`src/${layer}/**`],
      `^(\\.\\./)+(${later})(/|\\.js$)|^inkfold${webgl}${kinds}`,
      `Imports run one way (${LAYERS.join(' ← ')}). Only render knows WebGL, and only files know the optional kinds.`,
    )
  }),
  {
    ...forbid(
      ['src/kinds/*', 'src/kinds/{note,stroke}/*'],
      `^(\\.\\./)+(${LAYERS.slice(LAYERS.indexOf('board')).join('|')})(/|\\.js$)`,
      'The board is built on these files, so they cannot import it.',
    ),
    ignores: ['src/kinds/all-kinds.ts'],
  },
  forbid(['src/app/*'], '^\\.\\./.*/|^\\.\\./error|^inkfold', HOSTS_WAY),
  forbid(['src/app/*/*'], '^\\.\\./\\.\\./(.*/|error)|^inkfold', HOSTS_WAY),
  forbid(['demo/**'], '(^|/)src/', "The demo uses the public API alone: import from 'inkfold'."),
  forbid(
    ['demo/playground/**'],
    '(^|/)src/(?!app/)',
    "Of src/, the playground takes only the app's controls.",
  ),
)
