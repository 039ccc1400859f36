// The programs that the tests and the benchmark run, and where to find them. ensure-programs.mjs gets those that are missing.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'

const { PLAYWRIGHT_BROWSERS_PATH, LOCALAPPDATA, PROGRAMFILES } = process.env
const isWindows = process.platform === 'win32'

const within = (folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)))

/** What is in these folders, highest version first. */
const childrenOf = (folders) =>
  folders
    .filter((folder) => folder && existsSync(folder))
    .flatMap((folder) => within([folder], readdirSync(folder)))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))

const postgresFolders = () =>
  within(
    childrenOf([
      '/usr/lib/postgresql',
      '/Applications/Postgres.app/Contents/Versions',
      ...within([PROGRAMFILES], ['PostgreSQL']),
    ]),
    ['bin'],
  )

function browserFolders() {
  const caches = [join(homedir(), '.cache'), join(homedir(), 'Library/Caches'), LOCALAPPDATA]
  const downloads = childrenOf([PLAYWRIGHT_BROWSERS_PATH, ...within(caches, ['ms-playwright'])])
  return [
    ...childrenOf(downloads.filter((folder) => /chromium_headless_shell-\d+$/.test(folder))),
    ...within(
      ['/Applications', join(homedir(), 'Applications')],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `${app}.app/Contents/MacOS`),
    ),
    ...within(
      [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA],
      ['Google/Chrome/Application', 'Microsoft/Edge/Application'],
    ),
  ]
}

/**
 * `debian` lists a program's packages. The rest is optional: `settings` name its path (NAME_PATH), `commands` are its
 * file names (NAME), `folders` are searched after PATH, and `versionFlag` (--version) shows that it runs.
 */
export const PROGRAMS = {
  chromium: {
    // The headless shell does not depend on the fonts that stand in for Arial and Times.
    debian: ['chromium-headless-shell', 'fonts-liberation'],
    settings: ['BROWSER_PATH', 'CHROME_PATH'],
    // The headless shells come first, since they open a page with far less work than a whole browser.
    commands: [
      ...['chromium-headless-shell', 'chrome-headless-shell', 'headless_shell'],
      ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
      ...['Google Chrome', 'Chromium', 'Microsoft Edge', 'chrome', 'msedge'],
    ],
    folders: browserFolders,
  },
  postgres: { debian: ['postgresql'], folders: postgresFolders },
  pg_dump: { debian: ['postgresql-client'], folders: postgresFolders },
  pgbouncer: { debian: ['pgbouncer'] },
  openssl: { debian: ['openssl'], versionFlag: 'version' },
  nginx: { debian: ['nginx-light'], versionFlag: '-v' },
  varnishd: { debian: ['varnish'], versionFlag: '-V' },
  // It has no flag that ends in success.
  wrk: { debian: ['wrk'], versionFlag: false },
  dnsmasq: { debian: ['dnsmasq-base'] },
  caddy: { debian: ['caddy'], versionFlag: 'version' },
}

const settingsOf = (name) => PROGRAMS[name].settings ?? [`${name.toUpperCase()}_PATH`]

function configuredPath(name) {
  const setting = settingsOf(name).find((candidate) => process.env[candidate])
  if (!setting) return undefined
  const path = resolve(process.env[setting])
  if (!existsSync(path)) throw new Error(`${setting} is ${process.env[setting]}, which does not exist.`)
  return path
}

function installedPath(name) {
  const { commands = [name], folders, versionFlag = '--version' } = PROGRAMS[name]
  const files = commands.map((command) => (isWindows ? `${command}.exe` : command))
  // Servers are in /usr/sbin, which is only on root's PATH.
  const searched = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...(folders?.() ?? [])]
  // Ubuntu's chromium-browser can be a stub that only asks for a snap. On Windows, --version opens a window.
  const runs = (path) =>
    isWindows || !versionFlag || spawnSync(path, [versionFlag], { timeout: 20_000 }).status === 0
  return within(searched, files).find((path) => existsSync(path) && runs(path))
}

/** The path that a setting names, else that of an installed copy, else undefined. */
export function findProgram(name) {
  if (!PROGRAMS[name]) throw new Error(`Add ${name} to PROGRAMS in scripts/setup/programs.mjs.`)
  return configuredPath(name) ?? installedPath(name)
}

export function howToGet(name) {
  const packages = PROGRAMS[name].debian.join(' ')
  return `Install it (on Debian: apt-get install ${packages}), or set ${settingsOf(name)[0]} to its path.`
}

/** Says that tests are skipped for lack of a program. In CI that is a failure. */
export function reportSkip(name, tests) {
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '')
  if (isCi) throw new Error(`${name} was not found, and CI may not skip ${tests}. ${howToGet(name)}`)
  process.stderr.write(`SKIPPED: ${tests}, since ${name} was not found. ${howToGet(name)}\n`)
}
