import { useEffect, useState } from 'react'

interface Outcome<Answer> {
  answer?: Answer
  error?: unknown
}

/** Calls `load` whenever it changes, so memoise it. The last answer stays until the next one arrives. */
export function useRequest<Answer>(
  load: () => Promise<Answer>,
): Outcome<Answer> & { retry(): void; refresh(): void } {
  const [outcome, setOutcome] = useState<Outcome<Answer>>({})
  const [attempt, setAttempt] = useState(0)
  useEffect(() => {
    let isCurrent = true
    load().then(
      (answer) => isCurrent && setOutcome({ answer }),
      (error) => isCurrent && setOutcome({ error }),
    )
    return () => void (isCurrent = false)
  }, [load, attempt])

  const refresh = (): void => setAttempt((last) => last + 1)
  function retry(): void {
    setOutcome({})
    refresh()
  }
  return { ...outcome, retry, refresh }
}
