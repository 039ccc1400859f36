import localFont from 'next/font/local'
import './blog.css'
import './skins.css'

const inter = localFont({ src: '../inter.woff2' })

export const metadata = { title: 'Blog', icons: 'data:,' }

export default function RootLayout({ children }) {
  return (
    <html lang="en" data-theme="corporate">
      <head>
        <meta name="author" content="Jo" />
      </head>
      <body className={inter.className}>{children}</body>
    </html>
  )
}
