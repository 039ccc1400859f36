import nextEnvDefault, * as nextEnvNamespace from '@next/env'
import { messageOf } from '../shared/errors'

// A CommonJS package: Node's `import` gives it as the default, and code compiled to `require` as the namespace.
const nextEnv = nextEnvDefault ?? nextEnvNamespace

type Env = Record<string, string | undefined>

export interface LoadedEnv {
  /** Strongest first. */
  files: { path: string; contents: string }[]
  /** The variables that only the files set. */
  fromFiles: Env
  /** The environment before the files were read, and after. */
  before: Env
  after: Env
}

const LOG = {
  info: () => {},
  // Going on without a file would mean other settings, and maybe another database.
  error(message: string, cause: unknown): never {
    throw new Error(`${message}: ${messageOf(cause)}`)
  },
}

/**
 * Reads the working directory's `.env` files into `process.env`, with Next's own loader: those for production, unless
 * `NODE_ENV` says otherwise. It does so once in a process, so in a running server this returns what the server read.
 */
export function loadEnvFiles(): LoadedEnv {
  const isDevelopment = process.env.NODE_ENV === 'development'
  const { loadedEnvFiles: files, parsedEnv = {} } = nextEnv.loadEnvConfig(process.cwd(), isDevelopment, LOG)
  return { files, fromFiles: parsedEnv, before: nextEnv.initialEnv ?? {}, after: process.env }
}
