import { expect, test } from 'vitest'
import { defaultSchema, token } from '../../..'
import { mapValues } from '../../../shared/objects'
import { resolveCached } from '../design'
import { PRESETS } from '../presets'
import { removeImage, setImage } from './images'
import { applyImport, applyPreset } from './sources'

const rules = { schema: defaultSchema.extend({ hero: { image: token.url({ default: 'none' }) } }) }
const NAME = 'hero-image'
const start = { brand: { css: 'a{b:c}', themes: { night: { scheme: 'dark' }, sand: { scheme: 'light' } } } }
const light = setImage(start, NAME, 'light', '/l.webp')
const both = setImage(light, NAME, 'dark', '/d.webp')

const shown = ({ brand }) =>
  mapValues(resolveCached(brand, rules).themes, ({ tokens }) => tokens[NAME].replace(/url\("|"\)/g, ''))

test('one image serves every theme, and a dark version every dark one', () => {
  expect(shown(start)).toEqual({ light: 'none', sand: 'none', dark: 'none', night: 'none' })
  expect(shown(light)).toEqual({ light: '/l.webp', sand: '/l.webp', dark: '/l.webp', night: '/l.webp' })
  expect(shown(both)).toEqual({ light: '/l.webp', sand: '/l.webp', dark: '/d.webp', night: '/d.webp' })
})

test('removing or replacing one version leaves the other', () => {
  expect(shown(removeImage(both, NAME, 'dark'))).toEqual(shown(light))
  expect(shown(removeImage(both, NAME, 'light'))).toMatchObject({ light: 'none', dark: '/d.webp' })
  expect(shown(setImage(both, NAME, 'light', '/n.webp'))).toMatchObject({ light: '/n.webp', dark: '/d.webp' })
})

test('a preset or an import keeps the images, and the CSS unless it brings its own', () => {
  for (const next of [
    applyPreset(both, PRESETS[2].brand, rules),
    applyImport(both, { color: '#123456' }, rules),
  ]) {
    expect(shown(next)).toMatchObject({ light: '/l.webp', dark: '/d.webp' })
    expect(next.brand.css).toBe('a{b:c}')
  }
  const imported = applyImport(both, { css: 'd{e:f}', tokens: { [NAME]: '/i.webp' } }, rules)
  expect(shown(imported)).toEqual({ light: '/l.webp', dark: '/d.webp' })
  expect(imported.brand.css).toBe('d{e:f}')
})
