import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from '../../lib/testing/port'
import { env, run, snippets, writeFiles } from '../package/project'

// These tools would otherwise call their makers.
Object.assign(env, {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  VERCEL_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
})

/** Starts a program, and waits for it to print `ready`. */
async function launch(cwd, args, settings, ready) {
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ...settings } })
  const exited = once(child, 'exit')
  let log = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => ready.test((log += text)) && resolve())
    exited.then(() => reject(new Error(`${args[0]} stopped.\n${log}`)))
  })
  return { log: () => log, stop: () => (child.kill(), exited) }
}

export const aws = {
  packages: ['@opennextjs/aws@4.3.1'],
  // The pages' process sees the visitor's host only in X-Forwarded-Host.
  options: { trustProxy: true },
  async deploy(folder, DATABASE_URL) {
    const stores = "incrementalCache: 'fs-dev', tagCache: 'dummy', queue: 'dummy'"
    writeFiles(folder, {
      'open-next.config.ts': `export default {
        default: {
          override: { wrapper: 'node', converter: 'node', ${stores} },
          install: { packages: ['sharp'], arch: '${process.arch}', libc: 'glibc' },
        },
        middleware: { external: true, runtime: 'node', override: { wrapper: 'dummy', converter: 'dummy', ${stores} } },
        imageOptimization: { install: { packages: [] } },
        buildCommand: 'npx next build',
      }`,
    })
    await run(folder, 'npx', 'open-next', 'build')
    const OUTPUT = join(folder, '.open-next')
    const [port, PAGES_PORT] = [await freePort(), await freePort()]
    const pages = { DATABASE_URL, PORT: PAGES_PORT }
    const front = { DATABASE_URL, OUTPUT, PORT: port, PAGES_PORT }
    const processes = [
      await launch(join(OUTPUT, 'server-functions/default'), ['index.mjs'], pages, /Listening/i),
      await launch(
        join(OUTPUT, 'middleware'),
        [join(import.meta.dirname, 'cloudfront.mjs')],
        front,
        /Listening/,
      ),
    ]
    return { port, processes }
  },
}

export const cloudflare = {
  // With Next 16.5.2, this adapter fails on every page: 'Dynamic require of "functions-config-manifest.json"'.
  packages: ['next@16.4.6', '@opennextjs/cloudflare@1.20.18', 'wrangler@4.173.1'],
  options: { cache: { ttl: 5, staleWhileRevalidate: 0 } },
  async deploy(folder) {
    // The adapter's support for proxy.ts is experimental, and answers 500 even for an empty one.
    if (existsSync(join(folder, 'proxy.ts')))
      renameSync(join(folder, 'proxy.ts'), join(folder, 'middleware.ts'))
    writeFiles(folder, {
      'tenants.sql': `create table tenants (id text primary key, name text, brand text);
        insert into tenants values ('acme', 'Acme', '{"color":"#e11d48"}'), ('globex', 'Globex', '{"color":"#2563eb"}');`,
      ...snippets('docs/hosts.md', 'Cloudflare Workers'),
      'open-next.config.ts': `import { defineCloudflareConfig } from '@opennextjs/cloudflare'
        import cache from '@opennextjs/cloudflare/overrides/incremental-cache/static-assets-incremental-cache'
        export default { ...defineCloudflareConfig({ incrementalCache: cache }), buildCommand: 'npx next build' }`,
      'wrangler.json': JSON.stringify({
        name: 'shop',
        main: '.open-next/worker.js',
        compatibility_date: '2026-06-01',
        compatibility_flags: ['nodejs_compat'],
        assets: { directory: '.open-next/assets', binding: 'ASSETS' },
        d1_databases: [{ binding: 'DB', database_name: 'shop', database_id: 'shop' }],
      }),
    })
    await run(folder, 'npx', 'wrangler', 'd1', 'execute', 'shop', '--local', '--file', 'tenants.sql')
    await run(folder, 'npx', 'wrangler', 'types', '--env-interface', 'CloudflareEnv')
    await run(folder, 'npx', 'opennextjs-cloudflare', 'build')
    await run(folder, 'npx', 'opennextjs-cloudflare', 'populateCache', 'local')
    const [port, inspector] = [await freePort(), await freePort()]
    const flags = ['dev', '--ip', '127.0.0.1', '--port', port, '--inspector-port', inspector]
    return {
      port,
      processes: [await launch(folder, ['node_modules/wrangler/bin/wrangler.js', ...flags], {}, /Ready on/)],
    }
  },
}

export const vercel = {
  packages: ['vercel@60.1.3'],
  options: { trustProxy: true },
  /** Returns the folder of the Build Output API. With these settings on disk, it needs no account. */
  async build(folder) {
    const settings = { framework: 'nextjs', installCommand: '', buildCommand: 'next build' }
    writeFiles(folder, { '.vercel/project.json': JSON.stringify({ projectId: '_', orgId: '_', settings }) })
    await run(folder, 'npx', 'vercel', 'build', '--prod', '--standalone')
    return join(folder, '.vercel/output')
  },
}
