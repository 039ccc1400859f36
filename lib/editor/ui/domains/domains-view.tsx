import { CircleAlert, Globe, LoaderCircle } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import { Button } from '../../../../components/ui/button'
import { Field, Input, Label } from '../../../../components/ui/field'
import type { DomainClaim } from '../../../domains/types'
import { EmptyState } from '../kit/empty-state'
import { ErrorReason, ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useTask } from '../use-task'
import { DomainCard } from './domain-card'
import { type Claims, useClaims } from './use-claims'

interface AddDomainProps {
  change: Claims['change']
  onAdd(claim: DomainClaim): void
}

function AddDomain({ change, onAdd }: AddDomainProps): ReactNode {
  const t = useLabels()
  const id = useId()
  const [domain, setDomain] = useState('')
  const { run, cancel, isBusy, error } = useTask()

  function add(): void {
    if (!isBusy)
      void run(
        () => change<DomainClaim>('POST', '/domain-claims', { domain, move: false }),
        (claim) => {
          setDomain('')
          onAdd(claim)
        },
      )
  }

  return (
    <Field>
      <Label htmlFor={id}>{t('domains.field')}</Label>
      <div className="flex gap-2">
        <Input
          id={id}
          value={domain}
          placeholder={t('domains.placeholder')}
          inputMode="url"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          aria-invalid={!!error}
          aria-describedby={`${id}-text`}
          onChange={({ target }) => {
            cancel()
            setDomain(target.value)
          }}
          // With an input method, Enter also accepts a word.
          onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && add()}
        />
        <Button aria-busy={isBusy} onClick={add}>
          {isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
          {t('domains.add')}
        </Button>
      </div>
      <div id={`${id}-text`}>
        {error ? (
          <ErrorText error={error} />
        ) : (
          <p className="text-sm text-muted-foreground">{t('domains.text')}</p>
        )}
      </div>
    </Field>
  )
}

export function DomainsView(): ReactNode {
  const t = useLabels()
  const { list, error, reload, change } = useClaims()
  const [added, setAdded] = useState<DomainClaim>()
  if (!list && error)
    return (
      <EmptyState
        role="alert"
        icon={<CircleAlert />}
        title={t('domains.loadFailed')}
        text={<ErrorReason error={error} />}
      >
        <Button variant="outline" onClick={reload}>
          {t('action.retry')}
        </Button>
      </EmptyState>
    )
  if (!list)
    return (
      <EmptyState
        role="status"
        icon={<LoaderCircle className="motion-safe:animate-spin" />}
        text={t('domains.loading')}
      />
    )
  return (
    <div className="@container mx-auto grid w-full max-w-4xl gap-5 p-4">
      <AddDomain change={change} onAdd={setAdded} />
      <ErrorText error={error} />
      {list.claims.length ? (
        <ul aria-label={t('domains.title')} className="grid gap-4">
          {list.claims.map((claim) => (
            <DomainCard
              key={claim.domain}
              claim={claim}
              isOperator={list.isOperator}
              change={change}
              added={added?.domain === claim.domain ? added : undefined}
            />
          ))}
        </ul>
      ) : (
        <EmptyState icon={<Globe />} title={t('domains.empty')} text={t('domains.emptyText')} />
      )}
    </div>
  )
}
