import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram, howToGet, PROGRAMS } from './programs.mjs'
import { binOf, root } from './run.mjs'

const TO_STDERR = ['ignore', 2, 2]

function downloadChromium() {
  console.error("No Chromium was found. Downloading Playwright's…")
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [binOf('@playwright/test', 'playwright'), 'install', '--only-shell', 'chromium'],
    // Playwright tries five times, and would wait 30 seconds for each on a network that drops packets.
    { env: { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000', ...process.env }, encoding: 'utf8' },
  )
  if (status !== 0) console.error(`The download failed. ${`${stderr}${stdout}`.trim().split('\n')[0]}`)
}

function installDebianPackages(names) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return
  const packages = names.flatMap((name) => PROGRAMS[name].debian)
  console.error(`This needs ${names.join(', ')}. Installing with apt-get: ${packages.join(' ')}`)
  for (const name of names) {
    // One at a time, so that a package which this distribution lacks does not keep the others out.
    spawnSync('sh', [join(root, 'scripts/setup/apt-install.sh'), ...PROGRAMS[name].debian], {
      stdio: TO_STDERR,
    })
  }
}

/** Gets the programs that are missing, from their makers or from Debian. Returns those that it could not get. */
export function ensurePrograms(names) {
  const missing = () => names.filter((name) => !findProgram(name))
  if (missing().length === 0) return []
  if (missing().includes('chromium')) downloadChromium()
  if (missing().length > 0) installDebianPackages(missing())
  return missing()
}

/** The path of a program that the caller cannot do without. */
export function requireProgram(name) {
  if (!findProgram(name)) ensurePrograms([name])
  const path = findProgram(name)
  if (!path) throw new Error(`${name} was not found. ${howToGet(name)}`)
  return path
}
