export const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });

export const ORDER = {
  title: 'Order',
  description: 'One purchase',
  ...object(
    {
      id: { type: 'string', format: 'uuid' },
      'first-name': { type: 'string', maxLength: 20 },
      email: { type: 'string', format: 'email' },
      status: { enum: ['new', 'on-hold', 'shipped'] },
      createdAt: { type: 'string', format: 'date-time' },
      shippedAt: { type: 'string', format: 'date-time' },
      total: { type: 'number', minimum: 0, maximum: 50 },
      lines: { type: 'array', items: { $ref: '#/definitions/Line' }, minItems: 1, maxItems: 3 },
      payment: { oneOf: [{ $ref: '#/definitions/Card' }, { const: 'cash' }] },
      note: { type: ['string', 'null'], minLength: 30 },
    },
    ['id', 'first-name', 'status', 'createdAt', 'total', 'lines'],
  ),
  additionalProperties: false,
  definitions: {
    Line: object({
      sku: { type: 'string', pattern: '^[A-Z]{3}-\\d{4}$' },
      quantity: { type: 'integer', minimum: 10, multipleOf: 2 },
      price: { type: 'number', exclusiveMinimum: 0 },
    }),
    Card: { allOf: [object({ kind: { const: 'card' } }), object({ last4: { type: 'string', pattern: '^\\d{4}$' } })] },
  },
};
