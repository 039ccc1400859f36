import InitColorSchemeScript from '@mui/material/InitColorSchemeScript'
import { Providers } from './providers'

export const metadata = { title: 'MUI', icons: 'data:,' }

export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <InitColorSchemeScript />
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}
