import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { freePort } from '../../lib/testing/port'
import { env, install, readJson, root, run, writeFiles } from './project'

const { packages } = readJson(root, 'package-lock.json')
export const locked = (name) => `${name}@${packages[`node_modules/${name}`].version}`

const NEXT_BIN = 'node_modules/next/dist/bin/next'
const NEXT = process.env.NEXT_VERSION ? `next@${process.env.NEXT_VERSION}` : locked('next')
// create-next-app still picks TypeScript 5.
const TYPESCRIPT = ['typescript@5', locked('@types/node')]
const REACT_18 = ['react@18.2.0', 'react-dom@18.2.0', '@types/react@18', '@types/react-dom@18']
const REACT_19 = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(locked)
const TAILWIND_3 = ['tailwindcss@3', 'next-themes@0.4.6']
const TAILWIND_4 = ['tailwindcss', '@tailwindcss/postcss'].map(locked)
const MANTINE = ['@mantine/core@9.5.1', '@mantine/hooks@9.5.1']
const MUI = ['@mui/material@7', '@emotion/react@11', '@emotion/styled@11']

/** What an app has installed before it adds the package. */
export const STACKS = {
  oldest: ['next@14.2.0', ...REACT_18, ...TYPESCRIPT, ...TAILWIND_3, locked('libsql')],
  'next-15': ['next@15.5.0', ...REACT_19, ...TYPESCRIPT, ...TAILWIND_4, locked('libsql')],
  'next-16': ['next@16.0.0', ...REACT_19, ...TYPESCRIPT, locked('libsql')],
  newest: [NEXT, ...REACT_19, ...TYPESCRIPT, ...TAILWIND_4],
  libraries: [NEXT, ...REACT_19, ...TYPESCRIPT, ...MANTINE, ...MUI],
  'newest-tailwind-3': [NEXT, ...REACT_19, ...TYPESCRIPT, ...TAILWIND_3],
}

/** A new Next project with the package installed from `source`. */
export function createApp(folder, source, stack = 'newest') {
  writeFiles(folder, { 'package.json': '{ "private": true }' })
  return install(folder, ...STACKS[stack], source)
}

/** Replaces all but the installed packages with the contents of the `sources`, in order. */
export function replaceSource(folder, ...sources) {
  for (const name of readdirSync(folder))
    if (!/^(node_modules|package.*|pnpm-.*)$/.test(name)) rmSync(join(folder, name), { recursive: true })
  for (const source of sources) cpSync(source, folder, { recursive: true })
}

/** The build also checks types, and may not complain of the package. */
export async function nextBuild(folder, ...flags) {
  const { stdout, stderr } = await run(folder, 'node', NEXT_BIN, 'build', ...flags)
  expect.soft(stdout + stderr).not.toMatch(/node_modules\/next-tincture|Module not found/)
}

export const testApp = (name) => join(import.meta.dirname, 'apps', name)

/** Builds the starter with `files` on top. */
export function build(folder, { files, config = {}, flags = [] }) {
  replaceSource(folder, testApp('starter'))
  writeFiles(folder, { ...files, 'next.config.mjs': `export default ${JSON.stringify(config)}` })
  return nextBuild(folder, ...flags)
}

/** `command` is one of Next's, or `standalone` for the server that such a build writes. */
export async function start(folder, { command = 'start', settings, port } = {}) {
  port ??= await freePort()
  const args = command === 'standalone' ? ['server.js'] : [NEXT_BIN, command, '--port', String(port)]
  const address = command === 'standalone' && { PORT: String(port), HOSTNAME: '0.0.0.0' }
  const server = spawn(process.execPath, args, { cwd: folder, env: { ...env, ...address, ...settings } })
  const exited = once(server, 'exit')
  let errors = ''
  server.stderr.on('data', (text) => (errors += text))
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => text.includes('Ready') && resolve())
    exited.then(() => reject(new Error(`The server stopped.\n${errors}`)))
  })
  // On SIGTERM, `next start` waits for ever for a connection that the browser opened and has not used.
  // `next dev` must be given the chance to stop its child.
  const signal = command === 'dev' ? 'SIGTERM' : 'SIGKILL'
  return { port, errors: () => errors, stop: () => (server.kill(signal), exited) }
}
