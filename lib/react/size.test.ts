import { build } from 'esbuild'
import { expect, test } from 'vitest'

// e2e/servers/page-script.spec.ts holds the budget for all that a page loads.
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

test('extras that are not imported stay out of the bundle', async () => {
  expect(await bundle('./index')).not.toMatch(/startViewTransition|theme-color|IntersectionObserver/)
})
