import type { ThemeStoreOptions } from 'next-tincture/client'

export const themeOptions: ThemeStoreOptions = { storage: 'localStorage', transition: 'none' }
