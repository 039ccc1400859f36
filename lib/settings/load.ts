import { messageOf } from '../shared/errors'
import { type LoadedEnv, loadEnvFiles } from './env-files'
import { findMangling } from './env-syntax'
import { parseSettings, type Settings } from './settings'

const MIN_TOKEN_LENGTH = 20

/** Throws if a setting is not understood. Warnings are for those that work but are probably a mistake. */
export function checkSettings(env: LoadedEnv): { settings: Settings; warnings: string[] } {
  const mangledToken = findMangling('OPERATOR_TOKEN', env)
  if (mangledToken) throw new Error(mangledToken)
  const settings = parseSettings(env.after)
  const warnings: string[] = []
  if (settings.OPERATOR_TOKEN && settings.OPERATOR_TOKEN.length < MIN_TOKEN_LENGTH)
    warnings.push('OPERATOR_TOKEN is short enough to guess. Make one with: openssl rand -hex 32')
  const mangledUrl = findMangling('DATABASE_URL', env)
  if (mangledUrl) warnings.push(mangledUrl)
  return { settings, warnings }
}

export function exitWith(error: unknown): never {
  console.error(messageOf(error).replace(/^/gm, '[tincture] '))
  process.exit(1)
}

/** Reads the working directory's `.env` files and checks the settings. A bad one ends the process. */
export function loadSettings(): ReturnType<typeof checkSettings> {
  try {
    return checkSettings(loadEnvFiles())
  } catch (error) {
    exitWith(error)
  }
}
