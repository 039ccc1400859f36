import { resolve } from 'node:path'

// Next takes plugins by name, and does not look for a relative one beside this file.
const config = {
  plugins: { '@tailwindcss/postcss': {}, [resolve('scripts/package/isolate-editor-css.cjs')]: {} },
}

export default config
