import localFont from 'next/font/local'
import '../../tailwind.css'
import './skins.css'

const inter = localFont({ src: '../../inter.woff2', variable: '--font-inter' })

export const metadata = { title: 'Portal', icons: 'data:,' }

const RootLayout = ({ children }) => (
  <html lang="en" data-theme="corporate" className={inter.variable}>
    <body className="bg-gray-50">{children}</body>
  </html>
)

export default RootLayout
