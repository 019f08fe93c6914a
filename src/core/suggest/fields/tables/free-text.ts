import { beside, type Table } from '../proposal.ts';
import { aboutItself } from '../values/keys.ts';
import { whole } from '../values/numbers.ts';
import { kind, mostly, oneOf } from '../values/text.ts';

const ARTICLE_WORDS = 'headline article news rss link';

export const FREE_TEXT: Table = {
  'description, detail, summary, definition, explanation, abstract, purpose, information, info, caption, subtitle':
    kind('text.description'),
  '=description|summary|content|body, short description': beside(ARTICLE_WORDS, kind('text.summary')),
  '=category|section': beside(ARTICLE_WORDS, oneOf('Business Technology World Travel Health Culture')),
  '=source': beside('headline', kind('shop.brand', ' News')),
  '=title': beside('headline link published', kind('text.headline')),
  'description|header text, =description|message|details|text': beside(
    'alert alarm incident outage disruption advisory',
    oneOf('A fault has been reported., The cause is being investigated., Service is not running normally.'),
  ),
  'comment, reply, answer, quote': kind('text.comment'),
  'review, feedback, testimonial, review|feedback|rating text|comment|body|content|message|summary|description':
    kind('text.review'),
  'post|tweet|comment text|body|content, tweet, post': kind('text.comment'),
  'note, remark, annotation, observation, justification, recommendation': kind('text.note'),
  'message, text, body, content, greeting, sms, transcript, snippet': kind('text.message'),
  'subject, notification|email|message|alert title': kind('text.subject'),
  'reason, cause, reason description': kind('text.reason'),
  'question, prompt': kind('text.question'),
  'tag, label': kind('text.tag'),
  'word, term': kind('text.interest'),
  'reason code': [mostly('CUSTOMER_REQUEST DUPLICATE EXPIRED LIMIT_EXCEEDED'), whole(1, 9)],
  'header text': kind('text.subject'),
  'validation reason|error|message, dlq reason': oneOf(
    'Value out of range, Missing required field, Timestamp in the future',
  ),
  'subject line': kind('text.subject'),
  'email text|body|content': kind('text.message'),
  '=description|detail|summary': beside('event action timestamp', aboutItself),
  '=text': beside('tweet retweet', kind('text.comment')),
  '=comment|note': beside('delivery shipping', kind('text.instructions')),
};
