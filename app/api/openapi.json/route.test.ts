import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { description } from '../../../lib/api/openapi/description'

const API = join(import.meta.dirname, '..')
const methodsOf = (holder) =>
  Object.keys(holder)
    .map((name) => name.toUpperCase())
    .filter((name) => /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(name))
    .sort()

test('the description is valid OpenAPI 3.1', async () => {
  const validator = new Validator()
  expect(await validator.validate(JSON.parse(JSON.stringify(description)))).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
})

test("its paths and methods are the route files' exports", async () => {
  // The studio's routes are private to its pages, and the catch-all only answers 404.
  const files = readdirSync(API, { recursive: true }).filter((file) =>
    /^(?!studio\b|\[).*route\.ts$/.test(file),
  )
  const routes = {
    ...Object.fromEntries(files.map((file) => [`/api/${dirname(file).replace(/\[(\w+)]/g, '{$1}')}`, file])),
    '/brand/theme.css': '../brand/[file]/route.ts',
    '/brand/brand.json': '../brand/[file]/route.ts',
    '/assets/{name}': '../assets/[name]/route.ts',
  }
  expect(Object.keys(description.paths).sort()).toEqual(Object.keys(routes).sort())
  for (const [path, file] of Object.entries(routes))
    expect(methodsOf(description.paths[path]), path).toEqual(methodsOf(await import(join(API, file))))
})
