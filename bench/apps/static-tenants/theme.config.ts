import { defineTheming } from 'next-tincture'
import { createStore } from 'next-tincture/store'

export const theming = defineTheming({ rendering: 'static', tenants: createStore(), brandPath: '/brand' })
