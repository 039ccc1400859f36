import { onTestFinished, vi } from 'vitest'

/** Keeps warnings off the terminal for this test. Returns a way to read them. */
export function captureWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.join('\n')
}
