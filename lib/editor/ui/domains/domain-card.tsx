import { ArrowUpRight, LoaderCircle, RefreshCw, Trash2 } from 'lucide-react'
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { Badge } from '../../../../components/ui/badge'
import { Button, buttonClass } from '../../../../components/ui/button'
import type { DomainClaim } from '../../../domains/types'
import { Dialog, DialogActions } from '../kit/dialog'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useTask } from '../use-task'
import { Records } from './records'
import { describeClaim, isSettled, type Stage, stageOf } from './status'
import { claimPath, type Claims } from './use-claims'

const BADGES: Partial<Record<Stage, ComponentProps<typeof Badge>['variant']>> = {
  live: 'success',
  held: 'warning',
  elsewhere: 'warning',
  unpointed: 'warning',
  uncertified: 'warning',
  hostFailed: 'destructive',
}

interface DomainCardProps {
  claim: DomainClaim
  isOperator: boolean
  change: Claims['change']
  /** A new object each time that this domain is entered. */
  added?: DomainClaim
}

/** On this page's protocol and port, as the redirect to a primary domain is. */
const siteAt = (domain: string): string => `//${domain}${location.port && `:${location.port}`}/`

export function DomainCard({ claim, isOperator, change, added }: DomainCardProps): ReactNode {
  const t = useLabels()
  const id = useId()
  const [question, setQuestion] = useState<'primary' | 'move' | 'remove'>()
  const [checking, changing] = [useTask(), useTask()]
  const { domain, displayName, status, served, primary, records, checkedAt, servedFor } = claim
  const stage = stageOf(claim)
  const removesDomain = served && (isOperator || status === 'verified')
  const canBePrimary = served && (isOperator || stage === 'live')

  // The list is by name, so a new domain's records may be out of sight.
  const card = useRef<HTMLLIElement>(null)
  useEffect(() => {
    if (!added) return
    card.current!.focus({ preventScroll: true })
    card.current!.scrollIntoView({ block: 'nearest' })
  }, [added])

  function close(): void {
    changing.cancel()
    setQuestion(undefined)
  }
  const send = (...request: Parameters<typeof change>): unknown =>
    changing.isBusy || changing.run(() => change(...request), close)

  async function move(): Promise<void> {
    await change('POST', '/domain-claims', { domain })
    await change('POST', `${claimPath(domain)}/check`)
  }

  const dialogs = {
    primary: {
      title: t('domains.primaryQuestion', { domain: displayName }),
      text: [t('domains.primaryText'), ...(stage === 'live' ? [] : [t('domains.primaryRisk')])].join(' '),
      action: t('domains.makePrimary'),
      confirm: () => send('PUT', '/primary-domain', { domain }),
    },
    move: {
      title: t('domains.moveQuestion', { domain: displayName, tenant: servedFor }),
      text: t('domains.moveText', { tenant: servedFor }),
      action: t('domains.move'),
      confirm: () => changing.isBusy || changing.run(move, close),
    },
    remove: {
      title: t('domains.removeQuestion', { domain: displayName }),
      text: t(removesDomain ? 'domains.removeText' : 'domains.removeClaimText'),
      action: t('domains.remove'),
      confirm: () => send('DELETE', claimPath(domain)),
    },
  }
  const dialog = question && dialogs[question]

  return (
    <li
      ref={card}
      tabIndex={-1}
      aria-labelledby={id}
      className="grid min-w-0 scroll-my-4 gap-3 rounded-xl border bg-card p-4 text-card-foreground"
    >
      <div role="status" className="grid gap-1.5">
        <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
          <h3 id={id} className="min-w-0 text-base font-semibold wrap-anywhere">
            {displayName}
          </h3>
          {displayName !== domain && (
            <span className="font-mono text-xs wrap-anywhere text-muted-foreground">{domain}</span>
          )}
          <Badge variant={BADGES[stage] ?? 'secondary'}>{t(`domains.badge.${stage}`)}</Badge>
          {primary && <Badge variant="outline">{t('domains.badge.primary')}</Badge>}
        </div>
        <div className="grid gap-0.5 text-sm wrap-anywhere text-muted-foreground">
          {describeClaim(t, claim).map((sentence, index) => (
            <p key={index}>{sentence}</p>
          ))}
        </div>
      </div>

      {records.length > 0 && (
        <details open={!isSettled(claim) || claim.proof?.state === 'missing' || status === 'pending'}>
          <summary className="w-fit cursor-pointer rounded-sm text-sm font-medium">
            {t('domains.records')}
          </summary>
          <div className="pt-2">
            <Records claim={claim} />
          </div>
        </details>
      )}

      <ErrorText error={checking.error ?? (question ? undefined : changing.error)} />
      <div className="flex flex-wrap items-center gap-2">
        <Button
          variant="outline"
          size="sm"
          aria-busy={checking.isBusy}
          onClick={() =>
            checking.isBusy ||
            checking.run(
              () => change('POST', `${claimPath(domain)}/check`),
              () => {},
            )
          }
        >
          <RefreshCw className={checking.isBusy ? 'motion-safe:animate-spin' : undefined} />{' '}
          {t('domains.check')}
        </Button>
        {claim.heldBy === 'operator' && servedFor && (
          <Button variant="outline" size="sm" aria-haspopup="dialog" onClick={() => setQuestion('move')}>
            {t('domains.move')}
          </Button>
        )}
        {(primary || canBePrimary) && (
          <Button
            variant="outline"
            size="sm"
            onClick={() =>
              primary ? send('PUT', '/primary-domain', { domain: null }) : setQuestion('primary')
            }
          >
            {t(primary ? 'domains.unsetPrimary' : 'domains.makePrimary')}
          </Button>
        )}
        {stage === 'live' && (
          <a
            href={siteAt(domain)}
            target="_blank"
            aria-label={t('domains.visitNamed', { domain: displayName })}
            className={buttonClass({ variant: 'outline', size: 'sm' })}
          >
            {t('domains.visit')} <ArrowUpRight />
          </a>
        )}
        {checkedAt && (
          <span className="text-xs text-muted-foreground @max-2xl:order-first @max-2xl:basis-full @2xl:px-1">
            {t('domains.checkedAt', { date: t.date(checkedAt) })}
          </span>
        )}
        {(removesDomain || status === 'pending') && (
          <Button
            variant="ghost"
            className="ml-auto px-2"
            size="sm"
            aria-haspopup="dialog"
            aria-label={t('domains.removeNamed', { domain: displayName })}
            onClick={() => setQuestion('remove')}
          >
            <Trash2 /> <span className="@max-md:sr-only">{t('domains.remove')}</span>
          </Button>
        )}
      </div>

      {dialog && (
        <Dialog title={dialog.title} description={dialog.text} onClose={close}>
          <ErrorText error={changing.error} />
          <DialogActions>
            <Button variant="outline" onClick={close}>
              {t('action.cancel')}
            </Button>
            <Button
              variant={question === 'remove' ? 'destructive' : 'primary'}
              aria-busy={changing.isBusy}
              onClick={dialog.confirm}
            >
              {changing.isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
              {dialog.action}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </li>
  )
}
