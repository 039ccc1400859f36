import { createEditorHandler } from 'next-tincture/editor/server'
import { storage } from '@/lib/tenants'
import { theming } from '@/theme.config'

export const { GET, POST, PUT, DELETE } = createEditorHandler(theming, {
  authorize: () => ({ tenant: 'acme', author: 'test' }),
  storage,
})
