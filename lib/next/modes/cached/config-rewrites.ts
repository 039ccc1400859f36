// Next applies the rewrites of next.config after the middleware, to a path that has the segment by then, and so matches
// none. They are applied here first.
import type { NextRequest } from 'next/server'
import { compile, match } from 'path-to-regexp'
import { warnOnce } from '../../../shared/log'
import {
  type ConfigRewrite,
  readConfigRewrites,
  type RewriteCondition,
} from '../../internals/config-rewrites'

export type Destination = Pick<URL, 'pathname' | 'search'>
type Params = Record<string, string | string[]>

/** The params that a condition gives, or nothing if it does not hold. */
function testCondition(
  { type, key = '', value }: RewriteCondition,
  request: NextRequest,
): Params | undefined {
  const found = {
    header: () => request.headers.get(key),
    cookie: () => request.cookies.get(key)?.value,
    query: () => request.nextUrl.searchParams.get(key),
    host: () => request.headers.get('host')?.split(':')[0]!.toLowerCase(),
  }[type]()
  if (!found) return
  if (!value) return { [key.replace(/[^a-z]/gi, '')]: found }
  const result = new RegExp(`^${value}$`).exec(found)
  return result ? { ...(result.groups ?? (type === 'host' && { host: found })) } : undefined
}

function matchRewrite(rewrite: ConfigRewrite, pathname: string, request: NextRequest): Params | undefined {
  const found = match<Params>(rewrite.source)(pathname)
  if (!found || rewrite.missing?.some((condition) => testCondition(condition, request))) return
  const more = (rewrite.has ?? []).map((condition) => testCondition(condition, request))
  return more.every(Boolean) ? Object.assign(found.params, ...more) : undefined
}

function fillDestination(destination: string, params: Params, search: string): Destination {
  const [path = '', ...query] = destination.split('#')[0]!.split('?')
  const searchParams = new URLSearchParams(search)
  const fill = (_: string, name: string): string => [params[name] ?? `:${name}`].flat().join('/')
  for (const [name, value] of new URLSearchParams(query.join('?').replace(/:(\w+)[*+]?/g, fill)))
    searchParams.set(name, value)
  const text = searchParams.toString()
  return { pathname: compile(path, { validate: false })(params) || '/', search: text && `?${text}` }
}

/** One that starts with a param matches the path with the segment too, so Next applies it. */
function startsWithParam({ source }: ConfigRewrite, basePath: string): boolean {
  return source.startsWith(`${basePath}/:`)
}

/** Where the rewrites send a path, both without `basePath`. Nothing, if they send it to another server. */
export function applyConfigRewrites(request: NextRequest, start: Destination): Destination | undefined {
  const { basePath } = request.nextUrl
  const { beforeFiles, afterFiles } = readConfigRewrites()
  let current = { pathname: basePath + start.pathname, search: start.search }
  for (const rewrite of [...beforeFiles, ...afterFiles]) {
    const params = !startsWithParam(rewrite, basePath) && matchRewrite(rewrite, current.pathname, request)
    if (!params) continue
    if (!rewrite.destination.startsWith('/')) return
    current = fillDestination(rewrite.destination, params, current.search)
    if (afterFiles.includes(rewrite)) break
  }
  return { pathname: current.pathname.slice(basePath.length) || '/', search: current.search }
}

/** Only Next knows that no page matched, so it must apply these itself. */
export function warnOfFallbackRewrites(): void {
  for (const { source } of readConfigRewrites().fallback.filter((one) => !/\/:site\b/.test(one.source))) {
    warnOnce(
      `In cached mode, the fallback rewrite of ${source} gets a path that starts with the tenant's segment. ` +
        `Write its source as /:site${source}, and start a destination in this app with /:site too.`,
    )
  }
}
