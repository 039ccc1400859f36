import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'

if (!existsSync('.env.local'))
  writeFileSync('.env.local', `BETTER_AUTH_SECRET=${randomBytes(32).toString('hex')}\n`)
mkdirSync('data', { recursive: true })

// Imported last, since that opens the file in `data`.
const { prepareDatabase } = await import('@/db/seed')
await prepareDatabase()
