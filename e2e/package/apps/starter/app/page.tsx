import Link from 'next/link'

export default function Page() {
  return (
    <main>
      <h1 className="bg-primary">Home</h1>
      <Link href="/launch">to /launch</Link>
    </main>
  )
}
