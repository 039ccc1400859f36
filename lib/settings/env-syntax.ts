import type { LoadedEnv } from './env-files'

/** `$NAME`, `${NAME}` or `${NAME:-default}`, unless a backslash comes first. */
const REFERENCE = /(?<!\\)\$(\{)?(\w+)(:-)?/g
const QUOTED = /^(["'`])(.*?)\1\s*(#.*)?$/

/** The text after the `=`, on the line that decides a variable. */
function findDefinition(name: string, { files }: LoadedEnv): { path: string; text: string } | undefined {
  const line = new RegExp(`^\\s*(?:export\\s+)?${name}(?:[ \\t]*=|:[ \\t])(.*)$`, 'gm')
  for (const { path, contents } of files) {
    const text = [...contents.matchAll(line)].at(-1)?.[1]
    if (text !== undefined) return { path, text }
  }
}

/**
 * Says how the syntax of a `.env` file cut a secret short, if it did: `#` starts a comment, and `$NAME` stands for
 * another variable even within quotes. The answer holds no part of the value.
 */
export function findMangling(name: string, env: LoadedEnv, visited: string[] = []): string | undefined {
  const definition = findDefinition(name, env)
  if (!definition || visited.includes(name)) return
  const { path, text } = definition

  if (env.before[name] !== undefined) {
    const isExpanded = env.before[name].includes('$') && env.before[name] !== env.after[name]
    if (!isExpanded) return
    return `${name} is in ${path} as well as the environment, which makes Next expand the "$" in it. Remove it from ${path}.`
  }

  const quoted = QUOTED.exec(text.trim())?.[2]
  const [beforeComment, comment] = text.split('#') as [string, string?]
  if (quoted === undefined && comment !== undefined && !/\s$/.test(beforeComment))
    return `${name} in ${path} is cut short at a "#". Put the value in quotes.`

  const value = quoted ?? beforeComment.trim()
  for (const [, brace, other, hasDefault] of value.matchAll(REFERENCE)) {
    // Shells set "_", which nobody means.
    const isSet = other !== '_' && other !== name && !!env.after[other!]
    const isPlainlyUnset = brace && value === `\${${other}}`
    if (!isSet && !hasDefault && !isPlainlyUnset)
      return `${name} in ${path} loses the text after a "$", which is read as a variable that is not set. Write "\\$" for it.`
    const indirect = isSet && findMangling(other!, env, [...visited, name])
    if (indirect) return `${name} is made from ${other}. ${indirect}`
  }
}
