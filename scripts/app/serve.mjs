import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { binOf, root } from '../setup/run.mjs'

const DEMO_TENANTS = ['acme', 'globex', 'initech', 'northlight', 'juniper']

/** Leaves no loader behind in the server. A fresh clone has tsx only once it has installed, so it is not imported. */
function requireTypeScript(path) {
  const require = createRequire(import.meta.url)
  const unregister = require('tsx/cjs/api').register()
  try {
    return require(path)
  } finally {
    unregister()
  }
}

function printUrls(settings) {
  // Next sets PORT to the one that it listens on, which an argument may have chosen.
  const address = `${settings.ROOT_DOMAIN.domain}:${process.env.PORT}`
  const tenants = settings.DEMO_TENANTS ? DEMO_TENANTS : []
  const hosts = [address, ...tenants.map((tenant) => `${tenant}.${address}`)]
  console.log(`\nTincture is at\n${hosts.map((host) => `  http://${host}`).join('\n')}\n`)
}

/** Runs `next start` inside this process, so that stopping this process stops the server. */
export async function serve(args) {
  const next = binOf('next')
  process.chdir(root)
  process.env.NODE_ENV = 'production'
  // Next reads .env files only after it has chosen a port.
  const { settings } = requireTypeScript('../../lib/settings/load.ts').loadSettings()
  process.env.PORT = String(settings.PORT)

  // Next has no hook for "listening", and the URLs must not be shown if the port is taken.
  const watch = setInterval(() => {
    if (!process.getActiveResourcesInfo().includes('TCPServerWrap')) return
    clearInterval(watch)
    printUrls(settings)
  }, 100).unref()

  process.argv = [process.execPath, next, 'start', ...args]
  await import(pathToFileURL(next).href)
}
