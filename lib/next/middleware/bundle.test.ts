import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** For the browser platform, esbuild rejects on a Node import. What is left outside the bundle is returned. */
async function importsOf(entry) {
  const { metafile } = await build({
    entryPoints: [entry],
    absWorkingDir: import.meta.dirname,
    bundle: true,
    platform: 'browser',
    format: 'esm',
    external: ['next', 'react', 'react-dom'],
    metafile: true,
    write: false,
    logLevel: 'silent',
  })
  return [
    ...new Set(Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path))),
  ]
}

test('the middleware imports nothing from Node, so it runs on the edge', async () => {
  expect(await importsOf('./index.ts')).toEqual(['next/server'])
})

test('the root entry imports nothing from Node, React or Next', async () => {
  expect(await importsOf('../../index.ts')).toEqual([])
})
