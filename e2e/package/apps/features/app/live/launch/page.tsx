export const runtime = 'edge'

export default function Page() {
  return <h1>Launch</h1>
}
