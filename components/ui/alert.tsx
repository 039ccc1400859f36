import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

const VARIANTS = {
  info: { Icon: Info, tone: 'text-link' },
  success: { Icon: CircleCheck, tone: 'text-success' },
  warning: { Icon: TriangleAlert, tone: 'text-warning' },
  destructive: { Icon: CircleAlert, tone: 'text-destructive' },
}

interface AlertProps extends ComponentProps<'div'> {
  variant?: keyof typeof VARIANTS
  title: string
}

/** Pass `role="alert"` for one that appears after load and should be announced. */
export function Alert({ variant = 'info', title, className, children, ...props }: AlertProps): ReactNode {
  const { Icon, tone } = VARIANTS[variant]
  return (
    <div
      className={cn('flex gap-3 rounded-lg border bg-card px-4 py-3 text-sm text-card-foreground', className)}
      {...props}
    >
      <Icon className={cn('mt-0.5 size-4 shrink-0', tone)} />
      <div className="grid min-w-0 gap-0.5">
        <p className="font-medium">{title}</p>
        {children && <div className="text-muted-foreground">{children}</div>}
      </div>
    </div>
  )
}
