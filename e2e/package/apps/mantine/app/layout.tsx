import '@mantine/core/styles.css'
import { ColorSchemeScript, mantineHtmlProps, MantineProvider } from '@mantine/core'

export const metadata = { title: 'Mantine', icons: 'data:,' }

export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html lang="en" {...mantineHtmlProps}>
      <head>
        <ColorSchemeScript />
      </head>
      <body>
        <MantineProvider theme={{ primaryColor: 'violet' }}>{children}</MantineProvider>
      </body>
    </html>
  )
}
