import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

async function bundle(entry) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ThemeProvider, useTheme } from '${entry}'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    write: false,
  })
  return outputFiles[0].text
}

test('the provider and hook are at most 1.25 times the gzipped size of next-themes', async () => {
  const ours = gzipSync(await bundle('./index')).length
  const theirs = gzipSync(await bundle('next-themes')).length
  expect(ours).toBeLessThanOrEqual(theirs * 1.25)
})

test('extras that are not imported stay out of the bundle', async () => {
  expect(await bundle('./index')).not.toMatch(/startViewTransition|theme-color|IntersectionObserver/)
})
