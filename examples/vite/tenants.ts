import type { Brand } from 'next-tincture'

export const tenants: { id: string; name: string; defaultTheme: string; brand: Brand }[] = [
  {
    id: 'harbor',
    name: 'Harbor Freightways',
    defaultTheme: 'system',
    brand: { color: '#1d4ed8', neutral: '#64748b' },
  },
  {
    id: 'fern',
    name: 'Fern & Field',
    defaultTheme: 'system',
    brand: {
      color: '#2f6b3c',
      neutral: '#8a7f62',
      tokens: { radius: '1.1rem' },
      themes: { paper: { scheme: 'light', tokens: { background: '#f7f2e4' } } },
      system: { light: 'paper' },
    },
  },
  {
    id: 'volt',
    name: 'Volt Labs',
    defaultTheme: 'dark',
    brand: { color: '#d946ef', tokens: { radius: '0.125rem' }, system: false },
  },
]
