import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFonts } from './fonts.mjs'
import { binOf, root, runNode } from '../setup/run.mjs'
import { completeStandalone } from './standalone.mjs'

const STAMP = join(root, '.next', 'sources.sha256')
const SOURCE_FOLDERS = ['app', 'bin', 'components', 'lib', 'public', 'scripts']
const TOP_LEVEL_SOURCE = /\.(m?[jt]sx?|css|json)$/
const NOT_SOURCE = /\.test(-d)?\.tsx?$|^next-env\.d\.ts$|^(eslint|playwright|tsdown|vitest)\.config\./
const RUN_TIME_SETTINGS = [
  'PORT',
  'ROOT_DOMAIN',
  'DATABASE_URL',
  'DATABASE_POLL',
  'OPERATOR_TOKEN',
  'TRUST_PROXY',
  'DEMO_TENANTS',
]

function hashSources() {
  const nested = SOURCE_FOLDERS.filter((folder) => existsSync(join(root, folder))).flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  )
  const hash = createHash('sha256')
  for (const file of [...readdirSync(root).filter((name) => TOP_LEVEL_SOURCE.test(name)), ...nested].sort()) {
    const path = join(root, file)
    if (NOT_SOURCE.test(file) || !statSync(path).isFile()) continue
    hash.update(`${file}\0`).update(readFileSync(path)).update('\0')
  }
  return hash.digest('hex')
}

export async function build(args = []) {
  writeFonts()
  // Hashed first, so that an edit made during the build causes another one.
  const sources = hashSources()
  const env = { ...process.env, NODE_ENV: 'production' }
  // Empty and not absent, so that the .env files cannot set them either.
  for (const name of RUN_TIME_SETTINGS) env[name] = ''
  await runNode(binOf('next'), ['build', ...args], { env })
  await completeStandalone()
  writeFileSync(STAMP, sources)
}

export async function ensureBuilt() {
  const isBuilt = existsSync(STAMP) && existsSync(join(root, '.next', 'BUILD_ID'))
  if (!isBuilt || readFileSync(STAMP, 'utf8') !== hashSources()) await build()
}
