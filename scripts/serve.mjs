import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { binOf, root } from './run.mjs'

const DEMO_TENANTS = ['acme', 'globex', 'initech']

function printUrls(args) {
  const { values } = parseArgs({ args, strict: false, options: { port: { type: 'string', short: 'p' } } })
  const domain = process.env.ROOT_DOMAIN?.split(',')[0].trim() || 'localhost'
  const address = `${domain.replace(/:\d+$/, '')}:${values.port ?? process.env.PORT}`
  const tenants = /^(0|false|no|off)$/i.test(process.env.DEMO_TENANTS ?? '') ? [] : DEMO_TENANTS
  const hosts = [address, ...tenants.map((tenant) => `${tenant}.${address}`)]
  console.log(`\nTincture is at\n${hosts.map((host) => `  http://${host}`).join('\n')}\n`)
}

/** Runs `next start` inside this process, so that stopping this process stops the server. */
export async function serve(args) {
  const next = binOf('next')
  process.chdir(root)
  process.env.NODE_ENV = 'production'
  // Next reads .env files only after it has chosen a port.
  createRequire(next)('@next/env').loadEnvConfig(root)
  process.env.PORT ||= '3000'

  // Next has no hook for "listening", and the URLs must not be shown if the port is taken.
  const watch = setInterval(() => {
    if (!process.getActiveResourcesInfo().includes('TCPServerWrap')) return
    clearInterval(watch)
    printUrls(args)
  }, 100).unref()

  process.argv = [process.execPath, next, 'start', ...args]
  await import(pathToFileURL(next).href)
}
