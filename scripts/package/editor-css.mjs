import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import tailwind from '@tailwindcss/postcss'
import postcss from 'postcss'
import isolate from './isolate-editor-css.cjs'

/** The published editor.css. The app gets the same from postcss.config.mjs. Run it from the repository's root. */
export async function compileEditorCss() {
  const from = join(process.cwd(), 'lib/editor/ui/styles/editor.css')
  const plugins = [tailwind({ optimize: { minify: false } }), isolate()]
  return (await postcss(plugins).process(readFileSync(from, 'utf8'), { from })).css
}
