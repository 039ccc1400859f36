// Each test runs on both libraries, so it asks of the drop-in only what next-themes does.
import { act, cleanup, renderHook } from '@testing-library/react'
import * as nextThemes from 'next-themes'
import * as dropIn from 'next-tincture/next-themes'
import { StrictMode } from 'react'
import { MATCH_MEDIA, STORAGES, stub } from './stubs'

describe.each([
  ['next-themes', nextThemes],
  ['the drop-in', dropIn],
])('%s', (_, { ThemeProvider, useTheme }) => {
  const mount = (Around = ({ children }) => children) =>
    renderHook(useTheme, {
      wrapper: ({ children }) => (
        <Around>
          <ThemeProvider attribute="class" disableTransitionOnChange>
            {children}
          </ThemeProvider>
        </Around>
      ),
    }).result

  beforeEach(() => {
    stub('matchMedia', MATCH_MEDIA['only addListener'](false))
    stub('localStorage', STORAGES['the real one']())
  })
  // Both libraries turn transitions back on from a timer, which must fire while there is still a document.
  afterAll(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 5))))

  describe.each(Object.keys(MATCH_MEDIA))('with a matchMedia that has %s', (matchMedia) => {
    describe.each(Object.keys(STORAGES))('and for storage %s', (storage) => {
      test.each(['dark', 'light'])('starts afresh on a %s OS, and switches', (os) => {
        stub('matchMedia', MATCH_MEDIA[matchMedia](os === 'dark'))
        stub('localStorage', STORAGES[storage]())
        const hook = mount(StrictMode)
        expect(hook.current).toMatchObject({ theme: 'system', resolvedTheme: os })
        expect(document.documentElement.className).toBe(os)

        const other = os === 'dark' ? 'light' : 'dark'
        act(() => hook.current.setTheme(other))
        expect([hook.current.theme, document.documentElement.className]).toEqual([other, other])
      })
    })
  })

  test('takes a saved theme that a mock returns only once', () => {
    const answers = ['dark']
    stub('localStorage', { getItem: () => answers.pop() })
    expect(mount().current.theme).toBe('dark')
  })

  test('takes what is saved between two renders of one test', () => {
    for (const theme of ['dark', 'light']) {
      localStorage.setItem('theme', theme)
      expect(mount().current.theme).toBe(theme)
      cleanup()
    }
  })

  test('follows an OS change that is only announced to the listener, and stops on unmount', () => {
    const listeners = new Set()
    const query = {
      matches: false,
      addListener: (one) => listeners.add(one),
      removeListener: (one) => listeners.delete(one),
    }
    stub('matchMedia', () => query)
    const hook = mount()
    act(() => listeners.forEach((listener) => listener({ matches: true })))
    expect(hook.current.resolvedTheme).toBe('dark')
    cleanup()
    expect(listeners.size).toBe(0)
  })

  test('follows a hand-made storage event for its key, and no other', () => {
    const hook = mount()
    const dispatch = (event) => act(() => void window.dispatchEvent(event))
    dispatch(new StorageEvent('storage', { key: 'theme', newValue: 'dark' }))
    dispatch(new StorageEvent('storage', { key: 'cart', newValue: '3' }))
    dispatch(new StorageEvent('storage'))
    dispatch(new Event('storage'))
    expect(hook.current.theme).toBe('dark')
  })
})
