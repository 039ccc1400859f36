import { useRef, useState } from 'react'

interface Task {
  isBusy: boolean
  error: unknown
  /** Only the latest run reports, so that a slow answer never replaces a newer one. */
  run<Result>(work: () => Promise<Result>, done: (result: Result) => void): Promise<void>
  cancel(): void
}

export function useTask(): Task {
  const [status, setStatus] = useState<{ isBusy: boolean; error?: unknown }>({ isBusy: false })
  const latest = useRef(0)
  return {
    isBusy: status.isBusy,
    error: status.error,
    async run(work, done) {
      const turn = ++latest.current
      setStatus({ isBusy: true })
      try {
        const result = await work()
        if (turn !== latest.current) return
        done(result)
        setStatus({ isBusy: false })
      } catch (error) {
        if (turn === latest.current) setStatus({ isBusy: false, error })
      }
    },
    cancel() {
      latest.current++
      setStatus({ isBusy: false })
    },
  }
}
