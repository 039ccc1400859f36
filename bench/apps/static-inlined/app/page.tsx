export { default } from '../../shared/page'
