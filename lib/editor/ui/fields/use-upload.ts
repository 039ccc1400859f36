import { useLayoutEffect, useRef } from 'react'
import { request } from '../../../http/client'
import { UPLOAD_LIMIT } from '../../model/limits'
import { useTask } from '../use-task'

interface Upload extends Omit<ReturnType<typeof useTask>, 'run'> {
  upload(files: File[]): void
}

export function useUpload<Answer>(
  tenantId: string,
  kind: 'logos' | 'fonts',
  onUpload: (answer: Answer) => void,
): Upload {
  const { run, ...task } = useTask()
  // The draft may be edited during an upload, and an earlier render's callback would undo that.
  const current = useRef(onUpload)
  useLayoutEffect(() => {
    current.current = onUpload
  })

  async function send([file, another]: File[]): Promise<Answer> {
    if (!file || another) throw new Error('Choose one file at a time.')
    if (file.size > UPLOAD_LIMIT.bytes) throw new Error(UPLOAD_LIMIT.message)
    const path = `/api/studio/tenants/${tenantId}/${kind}?${new URLSearchParams({ name: file.name })}`
    return (await request<Answer>('POST', path, { body: file })).answer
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
