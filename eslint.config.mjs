import next from 'eslint-config-next/core-web-vitals'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'
import { noImportCycle } from './scripts/lint/import-cycles.mjs'
import { importDirection } from './scripts/lint/import-direction.mjs'

const TESTS = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', '**/testing/**', 'e2e/**']
const CORE = ['lib/shared', 'lib/tokens', 'lib/brand', 'lib/recolor', 'lib/stylesheet', 'lib/tenant']
const DATA = ['lib/store', 'lib/formats']
const UI = ['next-tincture', 'react', 'components/ui', 'lib/http/client', 'lib/shared']
const SERVER = ['next-tincture', 'node:', 'lib/http', 'lib/http/client', 'lib/shared']
/** What any app that installs the package can import, with a kit of its own. */
const PUBLIC = ['next-tincture', 'react', 'next', 'components/ui', 'theme.config']
/** The studio and its API are also built from parts that the package does not export. */
const STUDIO = { allow: [...PUBLIC, ...SERVER, 'lib/accounts', 'lib/api', 'lib/settings'] }

/** What each part may import besides itself; from `types`, only types. Later rows replace earlier ones. */
const LAYERS = {
  'lib/shared/**': {},
  'lib/tokens/**': { allow: ['lib/shared'] },
  'lib/{brand,svg}/**': { allow: ['lib/shared', 'lib/tokens'] },
  'lib/{recolor,stylesheet,tenant}/**': { allow: CORE, types: ['lib/client'] },
  'lib/postcss/**': { allow: CORE },
  'lib/client/**': { types: ['lib/tokens'] },
  'lib/react/**': { allow: ['lib/client', 'react'], types: ['lib/tokens'] },
  'lib/next-themes/**': { allow: ['lib/client', 'lib/react', 'react'] },
  'lib/{store,formats}/**': { allow: [...CORE, 'node:'] },
  'lib/index.ts': { allow: CORE, types: ['lib/client'] },
  'lib/settings/**': { allow: [...CORE, 'lib/store', 'lib/domains'] },
  'lib/cli/**': {
    allow: [...CORE, ...DATA, 'lib/settings', 'lib/index', 'lib/client', 'lib/next', 'lib/postcss', 'node:'],
  },
  'lib/previews/**': { allow: CORE },
  'lib/previews/server/**': { allow: [...SERVER, ...CORE, 'lib/next'] },
  'lib/next/**': {
    allow: [
      ...CORE,
      ...DATA,
      'lib/previews',
      'lib/svg',
      'lib/http',
      'lib/client',
      'lib/react',
      'react',
      'next',
      'node:',
    ],
  },
  'lib/next/{internals,middleware}/**': { allow: [...CORE, 'lib/client', 'lib/previews', 'next'] },
  'components/**': { allow: [...CORE, 'lib/client', 'lib/react', 'react'] },
  'lib/http/**': { allow: [...SERVER, ...CORE, ...DATA] },
  'lib/http/mount-path.ts': { allow: ['lib/next'] },
  'lib/http/client.ts': { allow: ['lib/shared'], types: ['next-tincture'] },
  'lib/domains/**': { allow: [...SERVER, ...CORE, 'lib/store'] },
  'lib/conformance/**': {
    allow: [...CORE, 'lib/store', 'lib/domains', 'node:'],
    types: ['lib/editor/server'],
  },
  'lib/api/**': { allow: [...SERVER, ...CORE, ...DATA, 'lib/domains', 'lib/previews'] },
  'components/ui/**': { allow: [...UI, 'lib/react'] },
  'lib/accounts/**': { allow: SERVER },
  'lib/accounts/ui/**': { allow: [...UI, 'next'] },
  'lib/editor/model/**': {
    allow: [...CORE, 'next-tincture', 'components/ui', 'lib/http/client'],
    types: ['lib/formats', 'lib/client'],
  },
  'lib/editor/server/**': {
    allow: [
      ...SERVER,
      ...CORE,
      ...DATA,
      'lib/domains',
      'lib/previews',
      'lib/editor/model',
      'lib/next',
      'lib/svg',
    ],
  },
  'lib/editor/ui/**': {
    allow: [...UI, ...CORE, 'components', 'lib/client', 'lib/react', 'lib/editor/model'],
    types: ['lib/domains', 'lib/previews'],
  },
  'theme.config.ts': {
    allow: ['app/fonts.json', 'next-tincture', 'components/ui', 'lib/settings', 'lib/shared'],
  },
  'app/**': { allow: PUBLIC },
  'app/{api,studio}/**': STUDIO,
  'app/{services,start,urls}.ts': STUDIO,
  'instrumentation.ts': STUDIO,
  'middleware.ts': { allow: [...PUBLIC, 'lib/shared', 'lib/tenant'] },
}

export default defineConfig(
  globalIgnores(['**/.next*/', '**/dist/', '**/next-env.d.ts', 'test-results/', 'playwright-report/']),
  next,
  typescript.configs.recommended,
  {
    plugins: {
      tincture: { rules: { 'import-direction': importDirection, 'no-import-cycle': noImportCycle } },
    },
    rules: {
      // Tenants' logos come from any origin, which next/image would have to know at build time.
      '@next/next/no-img-element': 'off',
      // It is for the Pages Router, and tells that from the App Router only by a file's folder.
      '@next/next/no-head-element': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx,mts}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{app,components,lib}/**/*.{ts,tsx}', '*.ts'],
    ignores: TESTS,
    rules: { 'tincture/no-import-cycle': 'error' },
  },
  {
    files: ['{app,components,lib}/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'lib/next/internals/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^__NEXT_/], Literal[value=/^x-middleware-/]',
          message: "What relies on Next's insides belongs in lib/next/internals.",
        },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // Playwright's fixtures call a function named `use`.
  { files: ['e2e/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  Object.entries(LAYERS).map(([files, options]) => ({
    files: [files],
    ignores: TESTS,
    rules: { 'tincture/import-direction': ['error', options] },
  })),
)
