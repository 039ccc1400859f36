import { MAX_VALUE_LENGTH } from '../../tokens/css-value'

interface Quantity {
  amount: number
  unit: string
}

const LEXEME = /(?:\d+\.?\d*|\.\d+)(?:[a-z]+|%)?|[a-z]+\(|\S/gi
const PRECEDENCE: Record<string, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 }
const FUNCTIONS: Record<string, (...amounts: number[]) => number> = {
  '(': (amount, extra) => (extra === undefined ? amount : NaN),
  'roundTo(': (amount, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits,
  'round(': Math.round,
  'floor(': Math.floor,
  'ceil(': Math.ceil,
  'abs(': Math.abs,
  'sqrt(': Math.sqrt,
  'min(': Math.min,
  'max(': Math.max,
}
const OPERATIONS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
}
const INVALID: Quantity = { amount: NaN, unit: '' }

function apply(operation: (...amounts: number[]) => number, operands: Quantity[]): Quantity {
  const [unit = '', other] = new Set(operands.map((one) => one.unit).filter(Boolean))
  return other ? INVALID : { amount: operation(...operands.map(({ amount }) => amount)), unit }
}

/**
 * Tokens Studio's arithmetic, which `calc()` cannot do: it has powers and adds bare numbers to lengths.
 * Gives nothing for text that is not a sum in one unit.
 */
export function calculate(text: string): string | number | undefined {
  // "0 -1px" is two values, not a difference.
  if (text.length > MAX_VALUE_LENGTH || /[\w%)]\s+-[\d.]/.test(text)) return
  const lexemes = (text.match(LEXEME) ?? []).reverse()

  function operand(): Quantity {
    const lexeme = lexemes.pop() ?? ''
    if (lexeme === '-') return apply((amount) => -amount, [expression(3)])
    if (/^\.?\d/.test(lexeme)) return { amount: parseFloat(lexeme), unit: lexeme.replace(/^[\d.]+/, '') }
    if (!Object.hasOwn(FUNCTIONS, lexeme)) return INVALID
    const operands = [expression(1)]
    while (lexemes.at(-1) === ',' && lexemes.pop()) operands.push(expression(1))
    return lexemes.pop() === ')' ? apply(FUNCTIONS[lexeme]!, operands) : INVALID
  }

  function expression(lowest: number): Quantity {
    let left = operand()
    while ((PRECEDENCE[lexemes.at(-1) ?? ''] ?? 0) >= lowest) {
      const operator = lexemes.pop()!
      const right = expression(operator === '^' ? 3 : PRECEDENCE[operator]! + 1)
      const cancels = operator === '/' && left.unit === right.unit
      left = { ...apply(OPERATIONS[operator]!, [left, right]), ...(cancels && { unit: '' }) }
    }
    return left
  }

  const { amount, unit } = expression(1)
  if (lexemes.length || !Number.isFinite(amount)) return
  const rounded = Number(amount.toPrecision(12))
  return unit ? `${rounded}${unit}` : rounded
}
