'use client'

import { LoaderCircle, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { ErrorMessage } from '../../../../components/ui/admin/error-message'
import type { FontFile } from '../../model/font-names'
import { DropTarget, FilePicker } from './drop-zone'
import { useUpload } from './use-upload'

interface FontUploadProps {
  tenantId: string
  onUpload(font: FontFile): void
}

export function FontUpload({ tenantId, onUpload }: FontUploadProps): ReactNode {
  const { upload, isBusy, error } = useUpload(tenantId, 'fonts', onUpload)
  return (
    <DropTarget onFiles={upload} className="grid gap-2">
      <FilePicker label="Upload a font" accept=".woff2,font/woff2" onFiles={upload} className="h-10 px-3">
        {isBusy ? <LoaderCircle className="motion-safe:animate-spin" /> : <Upload />}
        <span role="status" className="font-medium">
          {isBusy ? 'Uploading…' : 'Upload a font'}
        </span>
        <span className="text-xs text-muted-foreground">WOFF2, up to 2 MB</span>
      </FilePicker>
      <ErrorMessage error={error} className="text-xs [&>svg]:mt-0" />
    </DropTarget>
  )
}
