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

/** The fenced blocks in a section of the docs that start with a file's path in a comment. */
function blocksIn(page, heading) {
  const sections = readFileSync(join(root, page), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${page} has no section "${heading}".`)
  return [...section.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .map(([, language, code]) => ({ language, code, path: /^\/[/*] (\S+\.\w+)/.exec(code)?.[1] }))
    .filter(({ path }) => path)
}

/** The files that such a section spells out. */
export const snippets = (page, heading) =>
  Object.fromEntries(blocksIn(page, heading).map(({ path, code }) => [path, code]))

/** Writes a section's files into a project, and applies its diffs. */
export function followSection(folder, page, heading) {
  for (const { language, code, path } of blocksIn(page, heading)) {
    if (language !== 'diff') {
      writeFiles(folder, { [path]: code })
      continue
    }
    const lines = code.trimEnd().split('\n').slice(1)
    const [before, after] = ['+', '-'].map((other) =>
      lines.flatMap((line) => (line[0] === other ? [] : line.slice(1))).join('\n'),
    )
    const text = readFileSync(join(folder, path), 'utf8')
    if (!text.includes(before)) throw new Error(`${path} lacks these lines:\n${before}`)
    writeFiles(folder, { [path]: text.replace(before, () => after) })
  }
}

/** A file of examples/recipes. */
export const recipe = (path) => readFileSync(join(root, 'examples/recipes', path), 'utf8')
