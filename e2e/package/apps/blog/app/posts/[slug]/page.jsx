export const generateStaticParams = () => [{ slug: 'first' }, { slug: 'second' }]

export default async function Page({ params }) {
  return <h1>{(await params).slug}</h1>
}
