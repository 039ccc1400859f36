import { spawn } from 'node:child_process'
import { resolve } from 'node:path'
import { freePort } from '../../lib/testing/port'

export const NEXT = resolve(import.meta.dirname, '../../node_modules/next/dist/bin/next')
const CUSTOM_SERVER = resolve(import.meta.dirname, 'custom-server.mjs')

export const siteAt = (port, stop, protocol = 'http') => ({
  url: (tenant, path = '/') => `${protocol}://${tenant ? `${tenant}.` : ''}localhost:${port}${path}`,
  port,
  stop,
})

/** Serves an app that is already built, on a free port. */
export async function nextStart(cwd, { env = process.env, hostname = undefined, isCustom = false } = {}) {
  const port = await freePort()
  const args = [
    ...(isCustom ? [CUSTOM_SERVER] : [NEXT, 'start']),
    '-p',
    String(port),
    ...(hostname ? ['-H', hostname] : []),
  ]
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => String(chunk).includes('Ready') && resolve())
    child.on('exit', (code) => reject(new Error(`next start exited with code ${code}.`)))
  })
  return siteAt(port, () => child.kill('SIGKILL'))
}
