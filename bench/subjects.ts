import { hostOf, FEW, handWrittenStyles, MANY } from './tenants'
import { serve, serveBehindVarnish, type Server, stopServers } from './servers'
import type { Subject } from './throughput'

export const APPS = [
  'plain',
  'hand-written',
  'next-themes',
  'static',
  'static-inlined',
  'static-tenants',
  'request',
  'cached',
]
export const BUSY_TENANTS = 1000

export type SubjectName =
  | 'handWritten'
  | 'request'
  | 'manyTenants'
  | 'cached'
  | 'nextThemes'
  | 'static'
  | 'staticInlined'
  | 'staticTenants'
  | 'stylesheet'
  | 'fixedRoute'
  | 'nextThemesBehindCache'
  | 'shared'

const hosts = Array.from({ length: FEW }, (_, index) => hostOf(index))
const tenantOf = (host: string): string => `data-tenant="${host.split('.')[0]}"`
const withChoice = (host: string): string => `${tenantOf(host)} data-theme="dark"`
const STYLESHEET = '/brand/theme.css'
const withLink = (): string => `href="${STYLESHEET}"`
const namingTenant = (host: string): string => encodeURIComponent(`"tenant":"${host.split('.')[0]}"`)
const withNextThemes = (): string => 'localStorage.getItem'

/** Starts new processes. `few` and `many` are the URLs of the two databases. */
export async function startSubjects(few: string, many: string): Promise<Record<SubjectName, Subject>> {
  await stopServers()
  const handWritten = await serve('hand-written', { TENANT_STYLES: JSON.stringify(handWrittenStyles()) })
  const request = await serve('request', { DATABASE_URL: few })
  const nextThemes = await serve('next-themes')
  // A process that has rendered shared pages is slower at ordinary ones, so the two subjects do not share one.
  const cache = await serveBehindVarnish(await serve('request', { DATABASE_URL: few }), nextThemes)
  // A process for the page and one for its stylesheet, for the same reason.
  const staticTenants = (): Promise<Server> => serve('static-tenants', { DATABASE_URL: few })
  const busyHosts = Array.from({ length: BUSY_TENANTS }, (_, index) => hostOf((index * MANY) / BUSY_TENANTS))
  return {
    handWritten: { ...handWritten, hosts, expected: withChoice },
    request: { ...request, hosts, expected: withChoice },
    manyTenants: {
      ...(await serve('request', { DATABASE_URL: many })),
      hosts: busyHosts,
      expected: withChoice,
    },
    cached: { ...(await serve('cached', { DATABASE_URL: few })), hosts, expected: tenantOf },
    nextThemes: { ...nextThemes, hosts, expected: withNextThemes },
    static: { ...(await serve('static')), hosts, expected: withLink },
    staticInlined: { ...(await serve('static-inlined')), hosts, expected: () => 'data-tenant="default"' },
    staticTenants: { ...(await staticTenants()), hosts, expected: withLink },
    stylesheet: { ...(await staticTenants()), hosts, path: STYLESHEET, expected: namingTenant },
    fixedRoute: { ...(await serve('plain')), hosts, path: '/fixed/theme.css', expected: () => '.fixed-0' },
    nextThemesBehindCache: {
      ...cache,
      hosts: hosts.map((host) => `static.${host}`),
      expected: withNextThemes,
      isCache: true,
    },
    shared: { ...cache, hosts, expected: withChoice, isCache: true },
  }
}
