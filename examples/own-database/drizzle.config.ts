// For `npx drizzle-kit generate`, after a change to the tables.
const config = { dialect: 'sqlite', schema: './db/{schema,branding,auth}.ts', out: './db/migrations' }

export default config
