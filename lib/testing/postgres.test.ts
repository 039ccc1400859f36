import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { openPool, startPostgres } from './postgres'

test.skipIf(process.platform === 'win32')(
  'a pool is not closed until a slow server has hung up',
  async () => {
    const postgres = await startPostgres()
    onTestFinished(postgres.remove)
    const pool = openPool(await postgres.createDatabase())
    const [{ pid }] = (await pool.query('select pg_backend_pid() as pid')).rows

    process.kill(pid, 'SIGSTOP')
    const closing = pool.close().then(() => 'closed')
    const whilePaused = await Promise.race([closing, setTimeout(100, 'open')])
    process.kill(pid, 'SIGCONT')
    expect([whilePaused, await closing]).toEqual(['open', 'closed'])
  },
)
