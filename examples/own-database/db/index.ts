import { drizzle } from 'drizzle-orm/libsql'

export const db = drizzle(process.env.DATABASE_URL ?? 'file:data/app.db')
