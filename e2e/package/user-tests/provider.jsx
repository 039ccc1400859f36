import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { createThemeStore } from 'next-tincture/client'
import { ThemePicker, ThemeScope, ThemeSwitcher, ThemeToggle } from 'next-tincture/components'
import { ThemeProvider, ThemeTransition, useTheme } from 'next-tincture/react'
import { StrictMode } from 'react'
import { MATCH_MEDIA, STORAGES, stub } from './stubs'

const shown = () => document.documentElement.dataset.theme
const mount = (props) =>
  renderHook(useTheme, {
    wrapper: ({ children }) => (
      <StrictMode>
        <ThemeProvider {...props}>
          <ThemeTransition effect="crossfade" />
          {children}
        </ThemeProvider>
      </StrictMode>
    ),
  }).result

afterAll(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 5))))

// First, since a provider with a cookie starts the page's own engine, which outlives it.
test('an unmounted provider leaves the page alone', () => {
  mount({ defaultTheme: 'dark' })
  cleanup()
  document.documentElement.dataset.theme = 'next test'
  fireEvent.focus(window)
  expect(shown()).toBe('next test')
})

describe.each([
  ...Object.entries(MATCH_MEDIA).map(([name, create]) => [name, create(true), 'dark']),
  ['only matches', () => ({ matches: true }), 'dark'],
  ['been reset', () => undefined, 'light'],
  ['not been stubbed', undefined, 'light'],
])('with a matchMedia that has %s', (_, matchMedia, os) => {
  beforeEach(() => void stub('matchMedia', matchMedia))

  test('a provider with no props starts afresh, and switches', () => {
    const hook = mount()
    expect(hook.current).toMatchObject({
      theme: 'system',
      resolvedTheme: os,
      themes: ['light', 'dark', 'system'],
    })
    act(() => hook.current.setTheme('dark'))
    expect([hook.current.theme, shown()]).toEqual(['dark', 'dark'])
  })

  test("a provider with the server's props keeps its choice in the cookie, until a test clears that", () => {
    stub('fetch', async () => ({ ok: true }))
    document.cookie = 'theme=; Path=/; Max-Age=-1'
    const hook = mount({ cookie: { name: 'theme', maxAge: 60 }, endpoint: '/_tincture/theme' })
    expect(hook.current).toMatchObject({ theme: 'system', resolvedTheme: os })
    act(() => hook.current.setTheme('dark'))
    expect([hook.current.theme, document.cookie]).toEqual(['dark', 'theme=dark'])
  })

  test.each(Object.keys(STORAGES))('a store switches with %s for storage', (storage) => {
    stub('localStorage', STORAGES[storage]())
    const store = createThemeStore({ transition: 'none' })
    expect(store.get().resolvedTheme).toBe(os)
    store.set('dark')
    expect(shown()).toBe('dark')
    store.destroy()
  })
})

test('a chosen theme is there from the first render, and a tenant can have further ones', () => {
  const themes = { light: 'light', dark: 'dark', midnight: 'dark' }
  const schemes = new Set()
  renderHook(() => schemes.add(useTheme().scheme), {
    wrapper: (props) => <ThemeProvider themes={themes} defaultTheme="midnight" {...props} />,
  })
  expect([shown(), ...schemes]).toEqual(['midnight', 'dark'])
  expect(mount({ forcedTheme: 'light', defaultTheme: undefined }).current).toMatchObject({
    theme: 'system',
    resolvedTheme: 'light',
  })
})

test('the components share the provider', () => {
  render(
    <ThemeProvider defaultTheme="light">
      <ThemeSwitcher />
      <ThemePicker />
      <ThemeScope theme="dark">scoped</ThemeScope>
      <ThemeToggle />
    </ThemeProvider>,
  )
  fireEvent.click(screen.getByRole('button', { name: 'Dark theme' }))
  expect(shown()).toBe('dark')
})
