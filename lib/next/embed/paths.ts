import type { ResolvedConfig } from '../../tenant/theming'

/** `pathname` is without `basePath` or the part that named the tenant. */
export function isEmbedPath({ embedPaths }: ResolvedConfig, pathname: string): boolean {
  return embedPaths.some((pattern) => pattern.test(pathname))
}

/** The query of a request for an embed. Nothing, for any other page. */
export function readEmbedQuery(
  config: ResolvedConfig,
  { url, prefix = '' }: { url?: string; prefix?: string },
): URLSearchParams | undefined {
  if (!url || config.embedPaths.length === 0) return
  const [pathname = ''] = url.split('?')
  if (isEmbedPath(config, pathname.slice(prefix.length) || '/'))
    return new URLSearchParams(url.slice(pathname.length))
}
