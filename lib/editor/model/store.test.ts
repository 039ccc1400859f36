import { afterEach, describe, expect, test, vi } from 'vitest'
import { resolveBrand } from '../../index'
import { DEFAULT_RULES, withBrand } from './design'
import { isDirty } from './draft'
import { setScheme } from './edits/themes'
import { findRederived, resolveDesign } from './published'
import { createEditorStore } from './store'

function memory() {
  const items = new Map()
  return {
    items,
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
}

const at = (revision, color, more = {}) => ({
  revision,
  name: 'Acme',
  domains: [],
  design: { brand: { color } },
  resolvedBrand: resolveBrand({ color }),
  ...more,
})
const paint = (store, color, control = undefined) =>
  store.edit((design) => withBrand(design, { color }), control)
const colorOf = (store) => store.get().design.brand.color
const othersOf = (store) => store.get().otherDrafts.map(({ draft }) => draft?.design.brand.color)

function open({
  published = at(1, 'red'),
  local = memory(),
  tab = memory(),
  email = 'a@example.test',
  firstRevision = undefined,
} = {}) {
  const store = createEditorStore(published, {
    tenantId: 'acme',
    firstRevision,
    email,
    rules: DEFAULT_RULES,
    local: () => local,
    tab: () => tab,
  })
  store.load()
  return { ...store, local, reload: (more = {}) => open({ published, local, tab, email, ...more }) }
}

afterEach(() => vi.useRealTimers())

describe('editing', () => {
  test('a burst is one undo step, and so is a drag however slow', () => {
    vi.useFakeTimers()
    const store = open()
    for (const color of ['#111', '#111222']) paint(store, color, 'field')
    vi.advanceTimersByTime(2000)
    paint(store, 'blue', 'field')
    store.setPointerDown(true)
    for (const color of ['teal', 'navy']) {
      paint(store, color, 'picker')
      vi.advanceTimersByTime(5000)
    }
    expect(store.get().past.map(({ brand }) => brand.color)).toEqual(['red', '#111222', 'blue'])
    store.undo()
    expect(colorOf(store)).toBe('blue')
    store.redo()
    expect(colorOf(store)).toBe('navy')
  })

  test.each([
    ['0F62FE', '#0F62FE', 1],
    ['#1a73e', 'red', 0],
    ['tealx', 'red', 0],
  ])('%s, typed key by key, leaves %s in %i undo steps', (text, color, steps) => {
    const store = open()
    for (let length = 1; length <= text.length; length++)
      store.type((design) => withBrand(design, { color: text.slice(0, length) }), 'field')
    expect([colorOf(store), store.get().past.length]).toEqual([color, steps])
  })

  test("a deleted tenant's draft does not appear on a new one with its id", () => {
    const store = open()
    paint(store, 'blue')
    const reused = store.reload({ published: at(2, 'teal'), firstRevision: 2 })
    expect([colorOf(reused), othersOf(reused)]).toEqual(['teal', []])
  })

  test('an invalid change is refused with its reason', () => {
    const store = open()
    expect(paint(store, 'nope').message).toMatch('not a CSS colour')
    for (const name of ['system', '__proto__', 'Bad name'])
      expect(store.edit((design) => setScheme(design, name, 'dark')).message).toMatch("A theme's name")
    expect(isDirty(store.get())).toBe(false)
    const add = (index) => store.edit((design) => setScheme(design, `t${index}`, 'dark'))?.message
    expect(Array.from({ length: 31 }, (_, index) => add(index)).slice(-2)).toEqual([
      undefined,
      expect.stringMatching('at most 32'),
    ])
  })

  test('the stored tokens show until an edit, and then those that a publish would derive', () => {
    const published = { ...at(1, 'red'), resolvedBrand: resolveBrand({ color: 'maroon' }) }
    const shown = (design) => resolveDesign(design, published, DEFAULT_RULES)
    expect(shown({ brand: { color: 'red' } })).toBe(published.resolvedBrand)
    expect(shown({ brand: { color: 'red' }, defaultTheme: 'dark' })).toEqual(resolveBrand({ color: 'red' }))
    expect(findRederived(published, DEFAULT_RULES)).toEqual(resolveBrand({ color: 'red' }))
    expect(findRederived(at(1, 'red'), DEFAULT_RULES)).toBeUndefined()
  })
})

describe('keeping', () => {
  test('a draft comes back for its member only, until it is published', () => {
    const store = open()
    paint(store, 'blue')
    expect(colorOf(store.reload())).toBe('blue')
    expect(colorOf(store.reload({ tab: memory() }))).toBe('blue')
    expect(colorOf(store.reload({ email: 'b@example.test' }))).toBe('red')
    store.markPublished(at(2, 'blue'))
    expect(store.local.length).toBe(0)
  })

  test.each([
    (text) => text.slice(0, 20),
    () => 'null',
    (text) => text.replace('blue', 'nope'),
    (text) => text.replace('"color":"red"', '"themes":{"x":null}'),
  ])('a damaged draft is reported and not opened (%#)', (damage) => {
    const store = open()
    paint(store, 'blue')
    for (const [key, text] of store.local.items) store.local.setItem(key, damage(text))
    const reloaded = store.reload()
    expect([colorOf(reloaded), othersOf(reloaded)]).toEqual(['red', [undefined]])
  })

  test('without storage, drafts are held in memory and at risk', () => {
    const blocked = new Proxy(
      {},
      {
        get: () => {
          throw new Error('Denied')
        },
      },
    )
    const store = open({ local: blocked, tab: blocked })
    expect(store.get().isMemoryOnly).toBe(false)
    paint(store, 'blue')
    store.receivePublished(at(2, 'green'))
    store.resolveConflict([])
    expect([store.get().isMemoryOnly, othersOf(store)]).toEqual([true, ['blue']])
  })

  test('two tabs that edit one draft end with two', () => {
    const first = open()
    paint(first, 'blue')
    const second = first.reload({ tab: memory() })
    paint(second, 'teal')
    paint(first, 'navy')
    expect([colorOf(first.reload()), colorOf(second.reload())]).toEqual(['navy', 'teal'])
    expect(othersOf(first)).toEqual(['teal'])
  })

  test('a discard in one tab leaves the other its draft', () => {
    const first = open()
    paint(first, 'blue')
    paint(first.reload({ tab: memory() }), 'red')
    first.sync()
    expect(colorOf(first.reload())).toBe('blue')
  })
})

describe('newer revisions', () => {
  test('a rename is no conflict, and an unedited page follows a new brand', () => {
    const store = open()
    store.receivePublished(at(2, 'green'))
    expect(colorOf(store)).toBe('green')
    paint(store, 'blue')
    const renamed = store.reload({ published: at(3, 'green', { name: 'New' }) }).get()
    expect([!!renamed.conflict, renamed.base.revision]).toEqual([false, 3])
  })

  test('a conflict outlasts edits and reloads, and both versions are kept', () => {
    const before = open()
    paint(before, 'teal')
    const edited = before.reload({ published: at(2, 'green') })
    paint(edited, 'blue')
    const store = edited.reload()
    expect(!!store.get().conflict).toBe(true)
    store.resolveConflict([])
    const later = store.reload({ tab: memory() })
    expect([colorOf(later), othersOf(later)]).toEqual(['green', ['blue']])
    paint(later, 'navy')
    later.restoreDraft(later.get().otherDrafts[0].id)
    expect([colorOf(later), othersOf(later), !!later.get().conflict]).toEqual(['blue', ['navy'], true])
  })
})
