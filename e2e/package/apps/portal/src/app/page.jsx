export default function Page() {
  return (
    <main className="bg-white">
      <h1>Portal</h1>
      <p>Text that sets no colour</p>
      <button className="rounded-lg border">Open</button>
      <input aria-label="Search" />
    </main>
  )
}
