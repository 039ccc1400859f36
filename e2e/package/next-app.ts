import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from '../../lib/testing/port'
import { env, install, readJson, root, run, writeFiles } from './project'

const { packages } = readJson(root, 'package-lock.json')
export const locked = (name) => `${name}@${packages[`node_modules/${name}`].version}`

const NEXT = process.env.NEXT_VERSION ? `next@${process.env.NEXT_VERSION}` : locked('next')
const TOOLS = ['tailwindcss', '@tailwindcss/postcss', '@types/node', '@types/react', '@types/react-dom']

/** A new Next project with the package installed from `source`. create-next-app still picks TypeScript 5. */
export async function createApp(folder, source) {
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, scripts: { build: 'next build' } }) })
  await install(folder, NEXT, ...['react', 'react-dom', ...TOOLS].map(locked), 'typescript@5', source)
}

/** Replaces all but the installed packages with the starter and `files`. The build also checks types. */
export function build(folder, { files, config = {}, flags = [] }) {
  for (const name of readdirSync(folder))
    if (!/^(node_modules|package.*)$/.test(name)) rmSync(join(folder, name), { recursive: true })
  cpSync(join(import.meta.dirname, 'starter'), folder, { recursive: true })
  writeFiles(folder, { ...files, 'next.config.mjs': `export default ${JSON.stringify(config)}` })
  return run(folder, 'npm', 'run', 'build', '--', ...flags)
}

export async function start(folder) {
  const port = await freePort()
  const args = ['node_modules/next/dist/bin/next', 'start', '--port', String(port)]
  const server = spawn(process.execPath, args, { cwd: folder, env })
  const exited = once(server, 'exit')
  let errors = ''
  server.stderr.on('data', (text) => (errors += text))
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => text.includes('Ready') && resolve())
    exited.then(() => reject(new Error(`The server stopped.\n${errors}`)))
  })
  // On SIGTERM, Next waits for ever for a connection that the browser opened and has not used.
  return { port, errors: () => errors, stop: () => (server.kill('SIGKILL'), exited) }
}
