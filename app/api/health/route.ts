import { setTimeout as sleep } from 'node:timers/promises'
import { json, errorResponse } from '@/lib/http/respond'
import { store } from '@/theme.config'

const PATIENCE_MS = 2000

export async function GET(): Promise<Response> {
  const kind = await Promise.race([store.check(), sleep(PATIENCE_MS, undefined, { ref: false })]).catch(
    () => {},
  )
  if (kind) return json({ status: 'ok', database: { kind, status: 'ok' } })
  const report = { status: 'unavailable', database: { status: 'unavailable' } }
  return errorResponse('unavailable', 'The database does not answer.', report)
}
