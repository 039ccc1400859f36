// Relies on: Next's bundler replacing this variable with the `rewrites` of next.config, with `basePath` added.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/build/define-env.ts
// If that changes: in cached mode, a rewrite's source gives 404, as any path without a page does.

export interface RewriteCondition {
  type: 'header' | 'cookie' | 'query' | 'host'
  key?: string
  value?: string
}

export interface ConfigRewrite {
  source: string
  destination: string
  has?: RewriteCondition[]
  missing?: RewriteCondition[]
}

type Stages = Record<'beforeFiles' | 'afterFiles' | 'fallback', ConfigRewrite[]>

export function readConfigRewrites(): Stages {
  // The bundler writes an object here, though a real variable can only be text.
  const given: unknown = process.env.__NEXT_REWRITES
  const stages: Partial<Stages> | undefined = typeof given === 'string' ? JSON.parse(given) : given
  return { beforeFiles: [], afterFiles: [], fallback: [], ...stages }
}
