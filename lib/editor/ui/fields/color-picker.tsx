import { formatHex } from 'culori'
import { type ReactNode, useId } from 'react'
import { HexColorPicker, setNonce } from 'react-colorful'
import { cn } from '../../../../components/ui/cn'
import { useEditor } from '../context'
import type { DraftInputProps } from './draft-input'
import './picker.css'

// The document's nonce. After a client-side navigation, the one that the server would pass is another.
if (typeof document !== 'undefined')
  setNonce(document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce ?? '')

interface ColorPickerProps extends Pick<DraftInputProps, 'value' | 'apply' | 'className'> {
  label: string
}

export function ColorPicker({ label, value, apply, className }: ColorPickerProps): ReactNode {
  const id = useId()
  const { store } = useEditor()
  return (
    <HexColorPicker
      role="group"
      aria-label={`${label} picker`}
      color={formatHex(value.toLowerCase()) ?? '#808080'}
      onChange={(hex) => store.edit((design) => apply(design, hex), id)}
      className={cn('picker', className)}
    />
  )
}
