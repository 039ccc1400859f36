import { redirect } from 'next/navigation'

async function upload(form) {
  'use server'
  redirect(`/pages/${form.get('file').size}`)
}

export default function Upload() {
  return (
    <form action={upload}>
      <input type="file" name="file" aria-label="File" />
      <button>Upload</button>
    </form>
  )
}
