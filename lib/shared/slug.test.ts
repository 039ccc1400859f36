import { expect, test } from 'vitest'
import { toSlug } from './slug'

test.each([
  ['Straße Øl Łódź', 'strasse-ol-lodz'],
  ['O’Neil & Söhne', 'oneil-sohne'],
  ['Ærø Þing', 'aero-thing'],
  ['Nineteen characters and more', 'nineteen-characters'],
  ['海', ''],
])('%s is %j', (name, slug) => expect(toSlug(name, 20)).toBe(slug))
