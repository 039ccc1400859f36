import { Check, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Dialog } from '@/components/ui/dialog'

export function ActionsDemo(): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      <Button>
        <Plus /> Create
      </Button>
      <Button variant="secondary">Duplicate</Button>
      <Button variant="outline">Export</Button>
      <Button variant="destructive">Delete</Button>
      <Button variant="ghost">Dismiss</Button>
      <Button variant="link">Learn more</Button>
      <Button disabled>Unavailable</Button>
    </div>
  )
}

export function BadgesDemo(): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      <Badge>New</Badge>
      <Badge variant="secondary">Draft</Badge>
      <Badge variant="outline">Archived</Badge>
      <Badge variant="success">
        <Check /> Paid
      </Badge>
      <Badge variant="warning">Pending</Badge>
      <Badge variant="destructive">Overdue</Badge>
    </div>
  )
}

export function AlertsDemo(): ReactNode {
  return (
    <div className="grid gap-3">
      <Alert title="Maintenance on Sunday">Reports pause for about ten minutes.</Alert>
      <Alert variant="success" title="Domain verified">
        Your certificate is ready.
      </Alert>
      <Alert variant="warning" title="Nearly out of seats">
        23 of 25 are in use.
      </Alert>
      <Alert variant="destructive" title="Payment failed">
        Update your card to keep your plan.
      </Alert>
    </div>
  )
}

export function DialogDemo(): ReactNode {
  return (
    <div>
      <Dialog
        trigger={
          <>
            <Trash2 /> Remove project
          </>
        }
        title="Remove this project?"
        description="Its reports and history go with it. This cannot be undone."
      >
        <form method="dialog" className="flex justify-end gap-2">
          <Button type="submit" variant="outline">
            Cancel
          </Button>
          <Button type="submit" variant="destructive">
            Remove
          </Button>
        </form>
      </Dialog>
    </div>
  )
}
