import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

export const root = join(import.meta.dirname, '../..')
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

const OUR_SETTINGS =
  /^(FORCE_COLOR|NODE_ENV|NODE_PATH|DATABASE_URL|ROOT_DOMAIN|TRUST_PROXY|TINCTURE_.*|GIT_.*)$/

/** A user's environment: none of this checkout's settings, and none of its commands. */
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Resolves with `{ stdout, stderr }`. A failure's message holds both. */
export function run(cwd, command, ...args) {
  const options = { cwd, env, maxBuffer: 1e8, shell: process.platform === 'win32' }
  return promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
}

export const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
}

/** Builds the package, as `npm pack` does, and returns the path of its tarball. */
export async function pack(folder) {
  await run(root, 'npm', 'pack', '--pack-destination', folder)
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  )
}

/** Commits the working tree to a new repository, so that changes are tested before they are committed here. */
export async function gitUrl(folder) {
  const { stdout } = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(folder, file))
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-verify', '--message', 'Working tree')
  return `git+${pathToFileURL(folder)}`
}

/** The files that a section of the docs spells out: fenced blocks that start with their path in a comment. */
export function snippets(page, heading) {
  const sections = readFileSync(join(root, page), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no section "${heading}".`)
  const blocks = [...section.matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => code)
  return Object.fromEntries(
    blocks.map((code) => [/^\/[/*] (\S+\.\w+)/.exec(code)?.[1], code]).filter(([path]) => path),
  )
}
