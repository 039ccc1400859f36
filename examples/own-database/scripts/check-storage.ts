import { checkStorage } from 'next-tincture/testing'

// The check overwrites brands, so it gets a database of its own.
process.env.DATABASE_URL = ':memory:'
const { prepareDatabase } = await import('@/db/seed')
const { domainStorage } = await import('@/lib/domain-storage')
const { editorStorage } = await import('@/lib/editor-storage')
const { theming } = await import('@/theme.config')

await prepareDatabase()
await checkStorage(theming, { tenants: ['harbor', 'ember'], editor: editorStorage, domains: domainStorage })
console.log('The storage keeps every rule.')
