import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { freePort } from '../../lib/testing/port'
import { programOrSkip } from '../../lib/testing/programs'
import { siteAt } from './next-start'

const RECIPE = readFileSync(new URL('../../deploy/nginx.conf', import.meta.url), 'utf8')

async function isListening(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}

/** deploy/nginx.conf in front of `upstream`, on a free loopback port, with a self-signed certificate. */
export async function startNginx(upstream) {
  const [nginx, openssl] = [await programOrSkip('nginx'), await programOrSkip('openssl')]
  const folder = mkdtempSync(join(tmpdir(), 'tincture-nginx-'))
  // Under root, the workers run as another user, and keep large request bodies here.
  chmodSync(folder, 0o755)
  const certificate =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout privkey.pem -out fullchain.pem'
  execFileSync(openssl, certificate.split(' '), { cwd: folder, stdio: 'ignore' })

  const port = await freePort()
  const site = RECIPE.replace('listen 443', `listen 127.0.0.1:${port}`)
    .replaceAll('/etc/tincture', folder)
    .replace('localhost:3000', upstream)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}\n${site} }`,
  )
  const server = spawn(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' })
  const exited = once(server, 'exit')
  await expect.poll(() => isListening(port)).toBe(true)

  async function stop() {
    server.kill()
    await exited
    rmSync(folder, { recursive: true })
  }
  return siteAt(port, stop, 'https')
}
