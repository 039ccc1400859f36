import { brandCss, resolveBrand } from 'next-tincture'
import { themeScriptTag } from 'next-tincture/client'
import type { Plugin } from 'vite'
import { themeOptions } from './src/options.ts'
import { tenants } from './tenants.ts'

/** Inlines the script and a plain brand, so that the first frame is right before any bundle arrives. */
export function firstPaint(): Plugin {
  const head = `${themeScriptTag(themeOptions)}<style>${brandCss(resolveBrand({}))}</style>`
  return {
    name: 'first-paint',
    transformIndexHtml: { order: 'post', handler: (html) => html.replace('<!-- theme -->', () => head) },
  }
}

/** Writes `brands/<id>.json` in the shape that `createBrandHandler` serves. */
export function brandFiles(): Plugin {
  const files = new Map(
    tenants.map(({ id, name, defaultTheme, brand }) => {
      const resolved = resolveBrand(brand)
      const css = brandCss(resolved, { defaultTheme })
      return [`brands/${id}.json`, JSON.stringify({ id, name, defaultTheme, ...resolved, css })]
    }),
  )
  return {
    name: 'brand-files',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const json = files.get(request.url?.slice(1) ?? '')
        if (json) response.setHeader('content-type', 'application/json').end(json)
        else next()
      })
    },
    generateBundle() {
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source })
    },
  }
}
