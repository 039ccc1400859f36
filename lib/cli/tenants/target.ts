import { readFileSync, statSync } from 'node:fs'
import { userInfo } from 'node:os'
import { parseEnv } from 'node:util'
import type { SourceRules } from '../../tenant/source'
import { DEFAULT_URL } from '../../store/drivers/connect'
import { defaultRules } from '../../store/store'
import { type Invocation, UsageError } from '../command'

type Env = Invocation['env']

export interface DatabaseTarget {
  url: string
  rules: SourceRules
  author: string
}

const REFERENCE = /\\\$|\$\{(\w+)(?::-([^}]*))?\}|\$(\w+)/g

/** The files that Next reads, weakest first. A mode's own are read only if `NODE_ENV` names it. */
function readEnvFiles({ NODE_ENV: mode }: Env): Env {
  const files = mode ? ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`] : ['.env', '.env.local']
  const texts = files
    // A Python project's `.env` is a folder.
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => readFileSync(file, 'utf8').replace(/^\ufeff/, ''))
  return Object.assign({}, ...texts.map(parseEnv))
}

/** A variable from the environment, else from the files, where `$NAME` stands for another. */
function lookUp(name: string, env: Env, files: Env): string | undefined {
  const { [name]: written, ...others } = files
  return (
    env[name] ??
    written?.replace(REFERENCE, (match, braced?: string, fallback?: string, bare?: string) =>
      match === '\\$' ? '$' : lookUp((braced ?? bare)!, env, others) || (fallback ?? ''),
    )
  )
}

function userName(env: Env): string {
  try {
    return env.USER || userInfo().username
  } catch {
    // A container may run as a user id that has no name.
    return 'unknown'
  }
}

export function readTarget({ env, text }: Invocation): DatabaseTarget {
  // An unset shell variable must not mean some other database.
  if (text('database') === '') throw new UsageError('--database is empty.')
  const files = readEnvFiles(env)
  return {
    url: text('database') ?? (lookUp('DATABASE_URL', env, files) || DEFAULT_URL),
    rules: defaultRules(lookUp('ROOT_DOMAIN', env, files) || 'localhost'),
    author: `cli:${userName(env)}`,
  }
}
