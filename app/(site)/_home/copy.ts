import {
  Bell,
  Boxes,
  ChartColumn,
  CreditCard,
  GitBranch,
  Globe,
  Landmark,
  type LucideIcon,
  RotateCcw,
  ShieldCheck,
  Truck,
  Users,
  Zap,
} from 'lucide-react'

export interface Feature {
  Icon: LucideIcon
  title: string
  text: string
}

export interface Copy {
  news: string
  headline: string
  lead: string
  stats: [label: string, value: string, change: string][]
  chart: { title: string; kind: 'area' | 'bar' }
  pitch: string
  features: Feature[]
  prices: [number, number, number]
}

const GENERIC: Copy = {
  news: 'Version 2 is here',
  headline: 'All of your work, in one calm place',
  lead: 'Plan projects, follow progress and share results, without chasing anyone for an update.',
  stats: [
    ['Active projects', '128', '+6%'],
    ['Tasks done', '4,302', '+14%'],
    ['On schedule', '96%', '+2%'],
  ],
  chart: { title: 'Tasks done', kind: 'area' },
  pitch: 'Less admin, more progress',
  features: [
    {
      Icon: Users,
      title: 'Shared plans',
      text: 'One timeline for every team, with owners and dates in plain sight.',
    },
    {
      Icon: Zap,
      title: 'Automations',
      text: 'Hand off, remind and archive by rule, so nothing waits on memory.',
    },
    {
      Icon: ChartColumn,
      title: 'Live reports',
      text: 'Figures that update themselves, ready for the weekly review.',
    },
  ],
  prices: [0, 19, 49],
}

const COPY = new Map<string, Copy>(
  Object.entries({
    acme: {
      news: 'Same-day delivery is here',
      headline: 'Sell anything and ship it by sundown',
      lead: 'Storefront, checkout and delivery in one place, for shops that would rather be making things.',
      stats: [
        ['Revenue', '$84,210', '+12.4%'],
        ['Orders', '2,318', '+8.1%'],
        ['Conversion', '3.9%', '+0.6%'],
      ],
      chart: { title: 'Revenue', kind: 'area' },
      pitch: 'From basket to doorstep',
      features: [
        {
          Icon: CreditCard,
          title: 'One-tap checkout',
          text: 'Cards, wallets and instalments on a page that loads before they blink.',
        },
        {
          Icon: Boxes,
          title: 'Live inventory',
          text: 'Stock stays in step across your site, your shop and every marketplace.',
        },
        {
          Icon: Truck,
          title: 'Smart shipping',
          text: 'The best courier for each parcel, with labels printed as orders land.',
        },
      ],
      prices: [0, 29, 99],
    },
    globex: {
      news: 'Now settling in 42 currencies',
      headline: 'Treasury for companies without borders',
      lead: 'Hold, convert and move money across the world, with every account on a single ledger.',
      stats: [
        ['Total balance', '$12.6M', '+3.2%'],
        ['Transfers', '9,044', '+11.0%'],
        ['Yield', '4.31%', '+0.2%'],
      ],
      chart: { title: 'Cash position', kind: 'area' },
      pitch: 'A steady hand on every account',
      features: [
        {
          Icon: Globe,
          title: 'Local accounts',
          text: 'Collect and pay like a resident in each market where you trade.',
        },
        {
          Icon: Landmark,
          title: 'One ledger',
          text: 'Every entity and bank reconciled overnight, ready for the close.',
        },
        {
          Icon: ShieldCheck,
          title: 'Approvals',
          text: 'Limits, second signatures and a trail that auditors can follow.',
        },
      ],
      prices: [90, 340, 900],
    },
    initech: {
      news: 'Runners now start in 2 seconds',
      headline: 'Deploy on Friday. Sleep on Saturday.',
      lead: 'Build, test and release from one pipeline that rolls itself back before the pager rings.',
      stats: [
        ['Deploys', '1,482', '+22%'],
        ['Cache hits', '94.2%', '+5%'],
        ['Uptime', '99.99%', '+0.01%'],
      ],
      chart: { title: 'Deploys', kind: 'bar' },
      pitch: 'Commit to production, unattended',
      features: [
        {
          Icon: GitBranch,
          title: 'Branch previews',
          text: 'A full environment for each change, gone again when it merges.',
        },
        {
          Icon: RotateCcw,
          title: 'Auto rollback',
          text: 'Error rates gate each release. A bad one is undone in seconds.',
        },
        {
          Icon: Bell,
          title: 'Quiet alerts',
          text: 'One page per incident, with the commit that caused it attached.',
        },
      ],
      prices: [0, 24, 64],
    },
    northlight: {
      ...GENERIC,
      news: 'An agency, with clients of its own',
      headline: 'One studio, a portal for every client',
    },
    juniper: {
      ...GENERIC,
      news: 'A client of Northlight',
      headline: 'Every garden project, from plan to planting',
    },
  } satisfies Record<string, Copy>),
)

export function copyFor(tenantId: string): Copy {
  return COPY.get(tenantId) ?? GENERIC
}
