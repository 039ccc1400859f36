import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect } from 'vitest'
import { defineTheming } from '../tenant/theming'
import { tincture } from './cli'
import { folderWith } from './folder'

export const manifest = (more = {}) => JSON.stringify({ dependencies: { next: '16.5.2', ...more } })

/** A root layout with this inside `<body>`. */
export const layout = ({ imports = '', html = '', body = '{children}' } = {}) => `import './globals.css'
${imports && `${imports}\n`}
export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en"${html && ` ${html}`}>
      <body>${body}</body>
    </html>
  )
}
`

const APP = {
  'package.json': manifest(),
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } /* as Next writes it */ }',
  'app/layout.tsx': layout(),
  'app/page.tsx': 'export default () => <main />',
  'app/globals.css': '',
}

/** A small app with these files changed. `undefined` leaves one out. */
export const appWith = (files = {}) =>
  Object.fromEntries(Object.entries({ ...APP, ...files }).filter(([, text]) => text !== undefined))

/** A repository with the app in `web` and a package in `ui`, linked as a package manager links it. */
export function monorepo(app, ui) {
  const within = (name, files) => Object.entries(files).map(([path, text]) => [`${name}/${path}`, text])
  const root = folderWith(Object.fromEntries([...within('web', appWith(app)), ...within('ui', ui)]))
  mkdirSync(join(root, 'node_modules/@acme'), { recursive: true })
  symlinkSync(join(root, 'ui'), join(root, 'node_modules/@acme/ui'), 'junction')
  return join(root, 'web')
}

export const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  )

function readConfig(code) {
  const options = new Function(`return ${/defineTheming\((.*)\)/s.exec(code)[1]}`)()
  defineTheming(options)
  return options
}

/** Runs `init --write`, and checks what holds for every app: the diff has the same edits, and a second run has none. */
export const init = (changed, ...flags) => initIn(folderWith, changed, flags)

/** The same, for an app that has this repository's packages installed, Tailwind 4 among them. */
export const initInstalled = (changed, ...flags) => initIn(installedFolderWith, changed, flags)

export function installedFolderWith(files) {
  const root = folderWith(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`web/${path}`, text])),
  )
  symlinkSync(join(import.meta.dirname, '../../node_modules'), join(root, 'node_modules'), 'junction')
  return join(root, 'web')
}

async function initIn(newFolder, changed, flags) {
  const given = appWith(changed)
  const [written, patched] = [newFolder(given), newFolder(given)]
  const { out, err, code } = await tincture(['init', written, '--write', ...flags])
  expect({ err, code }).toEqual({ err: '', code: 0 })
  const files = contents(written)
  for (const [path, text] of Object.entries(files))
    if (/\.[jt]sx?$/.test(path)) transformSync(text, { loader: 'tsx' })

  const diff = await tincture(['init', patched, ...flags])
  expect(contents(patched)).toEqual(given)
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: patched, input: diff.out })
  expect(contents(patched)).toEqual(files)

  expect((await tincture(['init', written, '--write', ...flags])).out).toBe('Nothing is left to change.\n')
  expect(contents(written)).toEqual(files)

  const configPath = Object.keys(files).find(
    (path) => /(theme|tincture)\.config/.test(path) && !(path in given),
  )
  return { files, out, diff, config: configPath && readConfig(files[configPath]) }
}

/** Runs `init --write` where it must refuse, checks that nothing changed, and returns what it said. */
export async function refusal(changed, ...flags) {
  const given = appWith(changed)
  const folder = folderWith(given)
  const before = contents(folder)
  const { out, err, code } = await tincture(['init', folder, '--write', ...flags])
  expect(contents(folder)).toEqual(before)
  expect(out).toBe('')
  return `${code} ${err}`
}
