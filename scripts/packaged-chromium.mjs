import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from './run.mjs'

const PACKAGE = join(root, 'node_modules', '@sparticuz', 'chromium')
const FOLDER = join(root, 'node_modules', '.cache', 'chromium')

// A launcher, so that only the browser sees the bundled libraries and fonts.
const LAUNCHER = `#!/bin/sh
here=$(dirname "$0")
if ldd "$here/chromium" | grep -q 'not found'; then
  export LD_LIBRARY_PATH="$here/al2023/lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
fi
export FONTCONFIG_FILE="$here/fonts.conf"
exec "$here/chromium" "$@"
`

const FONTS = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`

/** Unpacks the Linux Chromium that comes from npm, with what a bare system lacks, and returns its launcher. */
export async function unpackChromium() {
  const launcher = join(FOLDER, 'launch')
  if (existsSync(launcher)) return launcher

  // The package unpacks its libraries only on AWS, and only ever into the temporary folder.
  const { inflate } = await import(pathToFileURL(join(PACKAGE, 'build', 'esm', 'lambdafs.js')).href)
  const { TMPDIR } = process.env
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  process.env.TMPDIR = FOLDER
  try {
    const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']
    await Promise.all(archives.map((archive) => inflate(join(PACKAGE, 'bin', archive))))
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR
    else process.env.TMPDIR = TMPDIR
  }
  writeFileSync(join(FOLDER, 'fonts.conf'), FONTS)
  writeFileSync(launcher, LAUNCHER, { mode: 0o755 })
  return launcher
}
