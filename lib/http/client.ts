import type { Issue } from 'next-tincture'
import { messageOf } from '../shared/errors'

/** The API refused, or with status 0, could not be reached. */
export class RequestError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly issues: Issue[] = [],
    /** The whole answer, for routes that say more. */
    readonly body?: Record<string, unknown>,
  ) {
    super(message)
  }
}

interface RequestOptions {
  /** A file goes as it is, and anything else as JSON. */
  body?: unknown
  headers?: Record<string, string>
}

export async function request<Answer>(
  method: string,
  path: string,
  { body, headers }: RequestOptions = {},
): Promise<{ answer: Answer; revision: number }> {
  const isRaw = body === undefined || body instanceof Blob || body instanceof FormData
  const response = await fetch(path, {
    method,
    headers: { ...(!isRaw && { 'content-type': 'application/json' }), ...headers },
    body: isRaw ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(60_000),
  }).catch(() => {
    throw new RequestError(0, 'The server cannot be reached. Check the connection and try again.')
  })
  const answer = await response.json().catch(() => undefined)
  if (!response.ok) {
    const message = answer?.message ?? `The server answered with status ${response.status}.`
    throw new RequestError(response.status, message, answer?.issues, answer)
  }
  return { answer, revision: Number(response.headers.get('etag')?.match(/\d+/)?.[0]) }
}

export function describeError(error: unknown): string {
  if (error instanceof RequestError && error.issues.length)
    return error.issues.map(({ message }) => message).join(' ')
  return messageOf(error)
}
