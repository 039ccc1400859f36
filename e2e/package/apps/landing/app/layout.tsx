import localFont from 'next/font/local'
import '../tailwind.css'
import './globals.css'

const inter = localFont({ src: '../inter.woff2', variable: '--font-inter' })

export const metadata = { title: 'Landing', icons: 'data:,' }

export default function RootLayout({ children }: Readonly<{ children: React.ReactNode }>) {
  return (
    <html lang="en">
      <body className={`${inter.variable} font-sans antialiased`}>{children}</body>
    </html>
  )
}
