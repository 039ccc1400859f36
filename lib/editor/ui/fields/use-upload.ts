import { useLayoutEffect, useRef } from 'react'
import { IMAGE_LIMIT, UPLOAD_LIMIT } from '../../model/limits'
import { useEditor } from '../context'
import { useTask } from '../use-task'

interface Upload extends Omit<ReturnType<typeof useTask>, 'run'> {
  upload(files: File[]): void
}

export function useUpload<Answer>(
  kind: 'logos' | 'images' | 'fonts',
  onUpload: (answer: Answer) => void,
): Upload {
  const { client } = useEditor()
  const { run, ...task } = useTask()
  // The draft may be edited during an upload, and an earlier render's callback would undo that.
  const current = useRef(onUpload)
  useLayoutEffect(() => {
    current.current = onUpload
  })

  async function send([file, another]: File[]): Promise<Answer> {
    if (!file || another) throw Object.assign(new Error(), { code: 'one-file' })
    const limit = kind === 'images' ? IMAGE_LIMIT : UPLOAD_LIMIT
    if (file.size > limit.bytes) throw Object.assign(new Error(limit.message), { code: 'too-large' })
    return client<Answer>('POST', `/${kind}?${new URLSearchParams({ name: file.name })}`, { body: file })
  }

  return {
    ...task,
    upload: (files) =>
      void run(
        () => send(files),
        (answer) => current.current(answer),
      ),
  }
}
