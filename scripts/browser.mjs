import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { unpackChromium } from './packaged-chromium.mjs'
import { binOf, runNode } from './run.mjs'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

const within = (folders, files) =>
  files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)))

// Ubuntu's chromium-browser can be a stub that only asks for a snap. On Windows, --version opens a window.
const works = (path) =>
  existsSync(path) &&
  (process.platform === 'win32' || spawnSync(path, ['--version'], { timeout: 20_000 }).status === 0)

function configured() {
  const name = ['BROWSER_PATH', 'CHROME_PATH'].find((setting) => process.env[setting])
  if (!name) return
  if (!existsSync(process.env[name]))
    throw new Error(`${name} is ${process.env[name]}, which does not exist.`)
  return process.env[name]
}

function onSystem() {
  const { PATH = '', HOME, PROGRAMFILES, LOCALAPPDATA } = process.env
  return [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within(
      ['/Applications', HOME && join(HOME, 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA], WINDOWS_APPS),
  ].find(works)
}

/** The one from npm is a headless shell, which opens a page with far less work than a whole browser does. */
async function packaged() {
  if (process.platform === 'linux' && process.arch === 'x64') return [await unpackChromium()].find(works)
}

/** The path of a Chromium for the browser tests, fetched only if there is no other. */
export async function browserPath() {
  const found = configured() ?? (await packaged()) ?? onSystem()
  if (found) return found

  const { chromium } = await import('@playwright/test')
  if (works(chromium.executablePath())) return chromium.executablePath()

  await runNode(binOf('@playwright/test', 'playwright'), ['install', 'chromium'])
  return chromium.executablePath()
}
