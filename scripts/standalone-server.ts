// The standalone folder's server.js. Next's own moves into that folder first, where a relative SQLite path would
// name a file that the commands do not see and that the next release replaces.
import { pathToFileURL } from 'node:url'
import nextEnv from '@next/env'
import { DEFAULT_URL, sqlitePath } from '../lib/store/drivers/connect'

nextEnv.loadEnvConfig(process.cwd())
const path = sqlitePath(process.env.DATABASE_URL || DEFAULT_URL)
if (path) process.env.DATABASE_URL = pathToFileURL(path).href

await import(new URL('next-server.js', import.meta.url).href)
