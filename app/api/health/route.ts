import { setTimeout as sleep } from 'node:timers/promises'
import { StoreError } from 'next-tincture/store'
import { verify } from '@/app/services'
import { errorResponse, json } from '@/lib/http/respond'
import { messageOf } from '@/lib/shared/errors'
import { warn } from '@/lib/shared/log'
import { store } from '@/theme.config'

const TIMEOUT_MS = 2000

function unhealthy(status: 'unavailable' | 'damaged', message: string): Response {
  return errorResponse('unavailable', message, { status, database: { status } })
}

export async function GET(): Promise<Response> {
  const timeout = sleep(TIMEOUT_MS, undefined, { ref: false })
  const [kind, failure, refusal] = await Promise.all([
    Promise.race([store.check(), timeout]).catch(() => {}),
    Promise.race([verify(), timeout]).catch((error: unknown) => error),
    Promise.race([store.checkWrites(), timeout]).catch((error: unknown) => error),
  ])
  // Anyone may ask, so only the log names tenants and paths.
  if (failure instanceof StoreError && failure.code === 'corrupt')
    return unhealthy('damaged', "The database is damaged. The server's log says how.")
  if (!kind) return unhealthy('unavailable', 'The database does not answer.')
  if (refusal) {
    warn(`The database takes no writes. ${messageOf(refusal)}`)
    return unhealthy('unavailable', "The database takes no writes. The server's log says why.")
  }
  return json({ status: 'ok', database: { kind, status: 'ok' } })
}
