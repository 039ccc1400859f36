export { default, generateStaticParams } from '../../../cached/app/[site]/layout'
