import { readFileSync, statSync } from 'node:fs'
import { userInfo } from 'node:os'
import nextEnv from '@next/env'
import { loadEnvFiles } from '../../settings/env-files'
import { cleanSetting } from '../../shared/env'
import { readDatabaseUrl } from '../../store/drivers/url'
import { defaultRules } from '../../store/store'
import { readRootDomainSetting } from '../../tenant/host'
import type { SourceRules } from '../../tenant/source'
import { type Invocation, UsageError } from '../command'

type Env = Invocation['env']

const NEXT_MODES = ['production', 'development', 'test']

export interface DatabaseTarget {
  url: string
  rules: SourceRules
  author: string
}

/** Next has files for three modes. For another, such as `NODE_ENV=staging`, its own files must win over production's. */
function readEnvFiles({ NODE_ENV: mode = 'production' }: Env): Env {
  const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile()
  const [local, shared] = [`.env.${mode}.local`, `.env.${mode}`]
  if (NEXT_MODES.includes(mode) || ![local, shared].some(isFile)) return loadEnvFiles().fromFiles
  const files = [local, '.env.local', shared, '.env']
    .filter(isFile)
    .map((path) => ({ path, contents: readFileSync(path, 'utf8'), env: {} }))
  return nextEnv.processEnv(files)[1] ?? {}
}

function userName(env: Env): string {
  try {
    return env.USER || userInfo().username
  } catch {
    // A container may run as a user id that has no name.
    return 'unknown'
  }
}

export function readTarget(invocation: Invocation): DatabaseTarget {
  const given = invocation.text('database')
  // An unset shell variable must not mean some other database.
  if (given !== undefined && !cleanSetting(given)) throw new UsageError('--database is empty.')
  const env = { ...readEnvFiles(invocation.env), ...invocation.env }
  return {
    url: readDatabaseUrl(given ?? env.DATABASE_URL),
    rules: defaultRules(readRootDomainSetting(env.ROOT_DOMAIN)),
    author: `cli:${userName(env)}`,
  }
}
