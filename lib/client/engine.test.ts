import { afterEach, expect, test, vi } from 'vitest'
import { createEngine } from './engine'

const themes = { light: 'light', dark: 'dark' }
const rules = { themes, system: themes, defaultTheme: 'system' }
afterEach(() => vi.restoreAllMocks())

/** An engine that keeps its choice in memory. What it does to a document is tested in the browser. */
function start(value = undefined, overrides = {}) {
  const storage = { value, announced: [] }
  const engine = createEngine(rules, {
    read: () => storage.value,
    write: (choice) => (storage.value = choice),
    announce: (choice) => storage.announced.push(choice),
    ...overrides,
  })
  const heard = []
  engine.listen(() => heard.push(engine.get().theme))
  return { engine, storage, heard }
}

test('it starts from what is stored, and writes nothing until someone chooses', () => {
  const { engine, storage } = start('dark')
  engine.sync()
  expect(engine.get().theme).toBe('dark')
  expect(storage.announced).toEqual([])
})

test('a choice is stored and announced, and listeners hear only of a change', () => {
  const { engine, storage, heard } = start()
  engine.setTheme('dark')
  const state = engine.get()
  engine.setTheme('dark')
  expect(engine.get()).toBe(state)
  engine.clearTheme()
  expect(heard).toEqual(['dark', 'system'])
  expect(storage).toEqual({ value: undefined, announced: ['dark', 'dark', undefined] })
})

test('cycling goes through every choice and round again', () => {
  const { engine, heard } = start('light')
  for (let step = 0; step < 3; step++) engine.cycleTheme()
  expect(heard).toEqual(['dark', 'system', 'light'])
})

test('an unknown theme is reported and not stored', () => {
  const log = vi.spyOn(console, 'error').mockReturnValue()
  const { engine, storage } = start('dark')
  engine.setTheme('sepia')
  expect(storage.value).toBe('dark')
  expect(log).toHaveBeenCalledWith('Unknown theme "sepia". Use one of: light,dark,system.')
})

test('a choice that the server stored is taken up, and told to other tabs', () => {
  const { engine, storage, heard } = start('light')
  storage.value = 'dark'
  engine.sync()
  expect({ heard, announced: storage.announced }).toEqual({ heard: ['dark'], announced: ['dark'] })
})

test('where storage is blocked, a choice lasts as long as the page', () => {
  const refuse = () => {
    throw new Error('Blocked')
  }
  const { engine } = start(undefined, { read: refuse, write: refuse })
  engine.setTheme('dark')
  engine.sync()
  expect(engine.get().theme).toBe('dark')
})

test("a route's theme outranks the one that the first page was forced to", () => {
  const engine = createEngine({ ...rules, forcedTheme: 'dark' })
  engine.setTheme('light')
  expect(engine.get().resolvedTheme).toBe('dark')
  engine.routeTheme = ''
  engine.sync()
  expect(engine.get()).toMatchObject({ resolvedTheme: 'light', forcedTheme: undefined })
})

test('an updater sees the latest choice while a transition holds the change back', () => {
  const { engine, storage, heard } = start('light')
  engine.transition = () => {}
  engine.cycleTheme()
  engine.cycleTheme()
  expect({ heard, stored: storage.value }).toEqual({ heard: [], stored: 'system' })
})
