/** The odds that a boolean with one of these words in its name is true. */
export const TRUE_ODDS: Readonly<Record<string, number>> = {
  'active alive allowed available connected enabled healthy ok online passed stock success successful succeeded valid visible': 0.9,
  'accepted approved authenticated authorized complete completed confirmed consent current delivered eligible open paid public published secure taxable verified': 0.8,
  'anonymous clicked delayed discounted featured first gift international late manager new premium private promo recurring roaming weekend': 0.2,
  'admin alarm alert anomaly archived banned blocked bot bounced canceled cancelled churned converted deceased deleted deprecated': 0.05,
  'critical dropped emergency outage proxy tor vpn': 0.05,
  'disabled discontinued disputed duplicate error expired failed failure flagged hidden holiday inactive invalid locked overdue': 0.05,
  'refunded rejected removed returned snapshot spam suspended suspicious test timeout truncated urgent vip': 0.05,
  'chargeback corrupt corrupted corruption fraud fraudulent overdraft unauthorized': 0.02,
};

/** The weight of a symbol or an option with one of these words. Any other has 10. */
export const SYMBOL_WEIGHTS: Readonly<Record<string, number>> = {
  'active allow allowed approved completed delivered good healthy info normal ok online passed settled succeeded success successful valid': 50,
  'accepted available confirmed connected done enabled paid published resolved running standard': 30,
  'blocked canceled cancelled declined denied disabled error expired failed failure inactive offline refunded rejected returned': 3,
  'aborted archived bad deleted exception fault other suspended terminated timeout urgent': 3,
  'banned chargeback critical emergency fatal fraud invalid lost undefined unknown unrecognized unset unspecified': 1,
};

/** How often an optional field with one of these words is null. The last such word of its name decides. */
export const NULL_SHARES: Readonly<Record<string, number>> = {
  'cancellation deleted error exception failure fax rejection termination': 0.85,
  'apartment coupon instructions middle nickname promo suffix voucher': 0.7,
  'comment comments note notes parent referrer remarks': 0.4,
};
