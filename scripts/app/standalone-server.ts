// The standalone folder's server.js. Next's own moves into that folder first, where a relative SQLite path would
// name a file that the commands do not see and that the next release replaces.
import { pathToFileURL } from 'node:url'
import { loadSettings } from '../../lib/settings/load'
import { sqlitePath } from '../../lib/store/drivers/url'

const { settings } = loadSettings()
const path = sqlitePath(settings.DATABASE_URL)
if (path) process.env.DATABASE_URL = pathToFileURL(path).href
process.env.PORT = String(settings.PORT)

await import(new URL('next-server.js', import.meta.url).href)
