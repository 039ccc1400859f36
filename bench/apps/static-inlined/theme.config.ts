import { defineTheming } from 'next-tincture'

export const theming = defineTheming({ rendering: 'static', brand: { color: '#0f766e' } })
