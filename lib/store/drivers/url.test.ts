import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { folderWith } from '../../testing/folder'
import { captureWarnings } from '../../testing/log'
import { createStore } from '../store'
import { describeDatabase, readDatabaseUrl, sqlitePath } from './url'

const pathOf = (setting) => sqlitePath(readDatabaseUrl(setting))

it.each([
  [undefined, resolve('data/tincture.db')],
  ['""', resolve('data/tincture.db')],
  [' "file:t.db"\r', resolve('t.db')],
  ['FILE:./my data/t.db', resolve('my data/t.db')],
  ['file://data/t.db', resolve('data/t.db')],
  ['file:~/t.db', join(homedir(), 't.db')],
  ['file:t.db?connection_limit=1', resolve('t.db')],
  ['file:///var/my%20data/t.db?x=1', '/var/my data/t.db'],
])('reads %j as the file that was meant', (setting, path) => {
  captureWarnings()
  expect(pathOf(setting)).toBe(path)
})

it.each(['file:', 'file:?x=1', 'file:~jo/t.db', 'file:t.db?mode=ro', 'file:t.db?cache=shared&mode=memory'])(
  'refuses %j',
  (setting) => expect(() => pathOf(setting)).toThrow(/^DATABASE_URL /),
)

it.each(['~/t.db', 't.db?x=1'])('keeps to the file that release 0.1 made for "%s", and warns', (name) => {
  const [warnings, folder] = [captureWarnings(), folderWith({ [name]: '' })]
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder)
  onTestFinished(() => cwd.mockRestore())
  expect(pathOf(`file:${name}`)).toBe(join(folder, name))
  expect(warnings()).toContain(join(folder, name))
})

it('gives one store for a URL, however it is typed', () => {
  vi.stubEnv('DATABASE_URL', "'file:typed.db' ")
  onTestFinished(() => vi.unstubAllEnvs())
  expect(createStore()).toBe(createStore({ url: 'file:typed.db' }))
})

it('describes a database without its secrets', () => {
  expect(describeDatabase('postgres://jo:p@ss@db.test:5432/main?password=x@y')).toBe(
    'postgres://db.test:5432/main',
  )
})
