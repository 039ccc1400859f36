import { pathToRegexp } from 'path-to-regexp'
import { messageOf } from '../../shared/errors'
import { quote } from '../../shared/text'

/** Next also matches the forms in which its router asks for the same page. */
const DATA_SUFFIX = '{(\\.json|\\.rsc|\\.segments/.+\\.segment\\.rsc)}?'

function compileSource(source: string): RegExp {
  try {
    if (!source.startsWith('/')) throw new Error('It must start with "/".')
    return pathToRegexp(source === '/' ? '/(index|index\\.json|index\\.rsc)?' : source + DATA_SUFFIX, [], {
      sensitive: true,
    })
  } catch (cause) {
    throw new Error(`The matcher ${quote(source)} is not a path pattern. ${messageOf(cause)}`, { cause })
  }
}

function decodePath(pathname: string): string {
  try {
    return decodeURIComponent(pathname)
  } catch {
    return pathname
  }
}

/** Tests a path as Next tests it against `config.matcher`: both as it was sent, and decoded. */
export function compileMatcher(matcher: string | readonly string[]): (pathname: string) => boolean {
  const patterns = [matcher].flat().map(compileSource)
  return (pathname) =>
    patterns.some((pattern) => pattern.test(pathname) || pattern.test(decodePath(pathname)))
}
