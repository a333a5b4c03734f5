// Sends an action of the timeline, and says what came of it.
import {byId} from './dom.js';
import {write} from './server.js';
import {canWrite} from './state.js';

const VERBS = ['start', 'stop', 'swap', 'enforce', 'observe'];

export function tell(text, refused = false) {
  Object.assign(byId('outcome'), {textContent: text, className: refused ? 'refused' : ''});
  if (refused) byId('outcome').scrollIntoView({block: 'nearest'});
}

export async function act(action) {
  tell('');
  try {
    const {applied_to: nodes} = await write('POST', 'timeline', action);
    const verb = VERBS.find((word) => word in action);
    const words = describeAction({action: verb ?? Object.keys(action)[0], variant: action[verb] ?? null, nodes});
    tell(nodes.length > 0 ? `Done: ${words}.` : 'Nothing changed: that applies to none of those nodes.', nodes.length === 0);
  } catch (failure) {
    tell(failure.message, true);
  }
}

/** A button for an action that needs no form. */
export function actionButton(text, label, action) {
  return element('button', {type: 'button', className: 'small', name: 'act', value: JSON.stringify(action), title: label, disabled: !canWrite()}, text);
}

document.addEventListener('click', ({target}) => {
  if (target.name === 'act') act(JSON.parse(target.value));
});
